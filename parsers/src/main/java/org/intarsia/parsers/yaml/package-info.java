/** The scripts in the YAML of GitHub Actions and GitLab CI. */
@NullMarked
package org.intarsia.parsers.yaml;

import org.jspecify.annotations.NullMarked;
