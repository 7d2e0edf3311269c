/** Hierarchies: cluster analysis, the cluster tree search, and the automatic design of methods. */
module io.ident.cluster {
  requires transitive io.ident.core;
  requires io.ident.preprocess;
  requires commons.math3;

  exports io.ident.cluster;
  exports io.ident.design;
  exports io.ident.tree;

  provides io.ident.routing.Divider with
      io.ident.tree.boxes.TreeDivider;
}
