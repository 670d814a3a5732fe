package org.intarsia.server.core.evidence;

import java.nio.file.Path;
import java.util.List;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.shadow.OwnCode;
import org.intarsia.server.files.Uris;

/**
 * What a compiler's finding is about. Such a finding is exact, so all that is in doubt is whether
 * the block means the type that the server has found, and whether the server sees all of that.
 *
 * @param name the member that is missing, the function that is called, or the path that is imported
 * @param owner the URI of the file that declares what is misused, or nothing
 * @param members what can stand in place of a missing member, as far as it starts alike
 * @param isGuessed it is reached through a name that was imported for the block
 * @param isExtended a trait that the block does not import may bring it
 */
record CompiledMisuse(
    String kind,
    String name,
    String owner,
    List<String> members,
    boolean isGuessed,
    boolean isExtended) {

  /** It reads the disk. */
  Weight weigh(CompiledPage page, OwnCode code) {
    if (MisuseJudge.isMadeUp(name)) {
      return Weight.HINT;
    }
    if (kind.equals("module")) {
      return code.lacks(name) ? Weight.ERROR : Weight.HINT;
    }
    Path own =
        Uris.path(owner)
            .filter(file -> !Documents.isVirtual(owner) && code.holds(file))
            .orElse(null);
    if (kind.equals("call")) {
      return own != null && !code.mayHaveOverloads(own) ? Weight.ERROR : Weight.HINT;
    }
    if (isExtended || page.declares(name)) {
      return Weight.HINT;
    }
    if (own != null && !code.mayHaveMore(own, name)) {
      return Weight.ERROR;
    }
    // A page shows only a part of its own types, and may be written for another version of a
    // library.
    boolean isSlip =
        !members.contains(name) && members.stream().anyMatch(each -> Spelling.isSlipOf(name, each));
    return !isSlip
        ? Weight.HINT
        : isGuessed || Documents.isVirtual(owner) ? Weight.WARNING : Weight.ERROR;
  }
}
