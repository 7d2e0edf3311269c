package io.ident.cluster;

/** What a spectrum is called in a dendrogram. One that lacks the chosen label gets its number. */
public enum LeafLabel {
  /** The sample's name. */
  NAME,
  /** The name of its file, without the folders. */
  FILE,
  /** The material that it is labelled as. */
  GROUP,
  /** Its place in the list, from 1. */
  NUMBER,
  /** Nothing. */
  NONE
}
