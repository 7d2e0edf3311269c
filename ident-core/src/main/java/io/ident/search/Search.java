package io.ident.search;

import io.ident.text.TextForm;

/**
 * The settings of a search that divides a library into <em>leaves</em>, and sends a sample to those
 * that may hold it. Each leaf gets an identity method of its own. The one search there is, {@code
 * ClusterTree}, is in {@code ident-cluster}; applications cannot add others.
 */
public interface Search {
  /** Returns the text form, by which plans and method files name it. */
  TextForm textForm();
}
