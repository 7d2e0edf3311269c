package io.ident.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Finds public declarations without Javadoc. Doclint would also ask for a tag for each argument.
 */
final class Undocumented {
  private Undocumented() {}

  static List<String> in(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> found = new ArrayList<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          visit(new TreePath(new TreePath(unit), type), "", Trees.instance(task), found);
        }
      }
    }
    return found;
  }

  private static void visit(TreePath path, String owner, Trees trees, List<String> found) {
    ModifiersTree modifiers;
    String name;
    if (path.getLeaf() instanceof ClassTree type) {
      modifiers = type.getModifiers();
      name = owner + type.getSimpleName();
    } else if (path.getLeaf() instanceof MethodTree method) {
      modifiers = method.getModifiers();
      name = owner + method.getName();
    } else if (path.getLeaf() instanceof VariableTree field) {
      modifiers = field.getModifiers();
      name = owner + field.getName();
    } else {
      return;
    }
    boolean inInterface = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE;
    if (modifiers.getFlags().contains(Modifier.PRIVATE)
        || !(inInterface
            || modifiers.getFlags().contains(Modifier.PUBLIC)
            || modifiers.getFlags().contains(Modifier.PROTECTED))) {
      return;
    }
    if (trees.getDocComment(path) == null && !modifiers.toString().contains("@Override")) {
      found.add(name);
    }
    if (path.getLeaf() instanceof ClassTree type) {
      type.getMembers()
          .forEach(member -> visit(new TreePath(path, member), name + ".", trees, found));
    }
  }
}
