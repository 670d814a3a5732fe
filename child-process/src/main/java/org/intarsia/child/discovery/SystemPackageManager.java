package org.intarsia.child.discovery;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.intarsia.child.catalog.Recipe;

/** The package managers whose command Intarsia prints but does not run, the preferred first. */
enum SystemPackageManager {
  RUSTUP("rustup component add"),
  BREW("brew install"),
  APT("sudo apt install"),
  APK("sudo apk add"),
  DNF("sudo dnf install"),
  PACMAN("sudo pacman -S");

  private final String command;

  SystemPackageManager(String command) {
    this.command = command;
  }

  /** The command for this machine, or all of them if it has none of the managers. */
  static String advice(Recipe.SystemPackage recipe, SearchPath path) {
    List<SystemPackageManager> offered =
        Arrays.stream(values())
            .filter(each -> recipe.namesByManager().containsKey(each.program()))
            .toList();
    List<SystemPackageManager> fitting =
        offered.stream().filter(each -> path.find(each.program()).isPresent()).limit(1).toList();
    List<SystemPackageManager> named = fitting.isEmpty() ? offered : fitting;
    return named.stream()
        .map(each -> "`" + each.command + " " + recipe.namesByManager().get(each.program()) + "`")
        .collect(Collectors.joining(" or ", "Run ", "."));
  }

  private String program() {
    return name().toLowerCase(Locale.ROOT);
  }
}
