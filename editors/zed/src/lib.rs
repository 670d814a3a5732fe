//! Finds and starts Intarsia for Zed, and passes `lsp.intarsia` of the settings on.

use zed_extension_api::serde_json::{json, Value};
use zed_extension_api::settings::LspSettings;
use zed_extension_api::{self as zed, Command, LanguageServerId, Os, Result, Worktree};

/// Zed has servers of its own for these, so Intarsia serves only the code inside them.
const LEFT_TO_ZED: &[&str] = &[
    "blade",
    "csharp",
    "dockerfile",
    "erb",
    "go",
    "helm",
    "javascript",
    "jinja",
    "json",
    "kotlin",
    "liquid",
    "makefile",
    "php",
    "python",
    "ruby",
    "rust",
    "shellscript",
    "twig",
    "typescript",
    "typescriptreact",
    "yaml",
];

struct Intarsia;

impl zed::Extension for Intarsia {
    fn new() -> Self {
        Self
    }

    fn language_server_command(
        &mut self,
        id: &LanguageServerId,
        worktree: &Worktree,
    ) -> Result<Command> {
        let (path, arguments, extra_env) = LspSettings::for_worktree(id.as_ref(), worktree)?
            .binary
            .map(|binary| (binary.path, binary.arguments, binary.env))
            .unwrap_or_default();
        let command = path.or_else(|| worktree.which(launcher_name())).ok_or(
            "Intarsia is not on PATH. Run `intarsia setup zed --write`, \
             or set lsp.intarsia.binary.path.",
        )?;
        // The shell's environment is how Intarsia finds Java, Node and the language servers.
        let mut env = worktree.shell_env();
        env.extend(extra_env.unwrap_or_default());
        Ok(Command {
            command,
            args: arguments.unwrap_or_else(|| vec!["--stdio".into()]),
            env,
        })
    }

    fn language_server_initialization_options(
        &mut self,
        id: &LanguageServerId,
        worktree: &Worktree,
    ) -> Result<Option<Value>> {
        let languages: Value = LEFT_TO_ZED
            .iter()
            .map(|&language| (language, json!({ "serve-files": false })))
            .collect();
        let mut options = json!({ "languages": languages });
        let settings = LspSettings::for_worktree(id.as_ref(), worktree)?;
        if let Some(given) = settings.initialization_options {
            lay_over(&mut options, given);
        }
        Ok(Some(options))
    }

    fn language_server_workspace_configuration(
        &mut self,
        id: &LanguageServerId,
        worktree: &Worktree,
    ) -> Result<Option<Value>> {
        let settings = LspSettings::for_worktree(id.as_ref(), worktree)?.settings;
        Ok(Some(
            json!({ "intarsia": settings.unwrap_or_else(|| json!({})) }),
        ))
    }
}

/// Tables are merged key by key, as in Intarsia's own config.
fn lay_over(under: &mut Value, over: Value) {
    match (under, over) {
        (Value::Object(under), Value::Object(over)) => {
            for (key, value) in over {
                lay_over(under.entry(key).or_insert(Value::Null), value);
            }
        }
        (under, over) => *under = over,
    }
}

fn launcher_name() -> &'static str {
    match zed::current_platform().0 {
        Os::Windows => "intarsia.cmd",
        Os::Linux | Os::Mac => "intarsia",
    }
}

zed::register_extension!(Intarsia);
