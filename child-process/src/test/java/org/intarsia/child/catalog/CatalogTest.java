package org.intarsia.child.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;
import org.junit.jupiter.api.Test;

class CatalogTest {
  private final Catalog catalog = Catalog.builtIn();

  @Test
  void everyServerHasAProgramALanguageAndAWayToGetIt() {
    assertThat(catalog.ids()).hasSizeGreaterThanOrEqualTo(20);
    for (String id : catalog.ids()) {
      ServerSpec server = catalog.spec(id).orElseThrow();
      assertThat(server.command()).as(id).isNotEmpty();
      assertThat(server.languages()).as(id).isNotEmpty();
      assertThat(server.recipe()).as(id).isNotNull();
    }
  }

  @Test
  void everyEntrySaysWhatItWouldRunOfAProjectAndWhatStopsThat() {
    for (String id : catalog.ids()) {
      JsonNode table = Json.resource(Catalog.class, "servers/" + id + ".jsonc").path("untrusted");
      assertThat(table.path("runs").isArray()).as("%s has untrusted.runs", id).isTrue();
      assertThat(table.fieldNames())
          .toIterable()
          .isSubsetOf(
              "runs",
              "overrides",
              "measures",
              "copies",
              "refused-commands",
              "loss",
              "loss-is-certain");
      Precautions precautions = Precautions.of(id, table);
      boolean isStopped = !precautions.measures().isEmpty() || !precautions.overrides().isEmpty();
      assertThat(precautions.runs().isEmpty() || isStopped).as("%s is stopped", id).isTrue();
    }
  }

  @Test
  void serversComeInTheOrderThatTheirFilesState() {
    assertThat(catalog.ids()).startsWith("typescript", "pyright", "ruff", "html", "css");
  }

  @Test
  void serversOfOnePackageShareItsFolderAndNoOthersDo() {
    Map<String, Recipe> byFolder = new HashMap<>();
    for (String id : catalog.ids()) {
      if (catalog.spec(id).orElseThrow().recipe() instanceof Recipe.Automatic recipe) {
        assertThat(byFolder.computeIfAbsent(recipe.name(), name -> recipe)).isEqualTo(recipe);
      }
    }
    assertThat(byFolder).containsKeys("vscode-langservers", "vue").doesNotContainKey("css");
  }

  @Test
  void aServerWhoseEntrySaysNothingIsNotStarted() {
    assertThat(Precautions.of("new", MissingNode.getInstance()).measures())
        .containsExactly(Precautions.Measure.NOT_STARTED);
  }

  @Test
  void everyPackageIsPinnedToOneVersion() {
    for (String id : catalog.ids()) {
      List<Recipe> recipes = new ArrayList<>(List.of(catalog.spec(id).orElseThrow().recipe()));
      catalog.toolsOf(id).forEach(tool -> recipes.add(catalog.recipeOfTool(tool)));
      for (Recipe recipe : recipes) {
        if (recipe instanceof Recipe.Packages packages) {
          assertThat(packages.pinned()).allMatch(each -> each.matches(".+(@v?|==)\\d+([._]\\d+)+"));
        }
      }
    }
  }

  @Test
  void bundlesNameOnlyKnownServersAndHideNone() {
    assertThat(catalog.bundles())
        .containsKeys("web", "python", "docs")
        .doesNotContainKeys(catalog.ids().toArray(String[]::new));
    catalog.bundles().values().forEach(ids -> assertThat(catalog.ids()).containsAll(ids));
  }

  @Test
  void aRecipeFromConfigGetsASafeFolderOfItsOwn() {
    assertThat(Stream.of("pyright", "../x", "__/x", "A", "a").map(RecipeReader::nameFor))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("config-[a-z0-9_-]+"));
  }
}
