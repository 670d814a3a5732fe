import { type TextDocument, workspace } from "vscode";

/** The settings that are the extension's own. The rest of the section is the server's config. */
const OWN = ["path", "hosts", "suggestInBlocks", "trace"];

const SCHEMES = ["file", "untitled"];

/** This host is no language of VS Code, but the cells of its notebooks. */
export const NOTEBOOKS = "jupyter";

type Service = "all" | "embedded" | "off";

export function hosts(...services: Service[]): string[] {
  const all = workspace.getConfiguration("intarsia").get<Record<string, Service>>("hosts", {});
  return Object.entries(all)
    .filter(([, service]) => services.includes(service))
    .map(([language]) => language);
}

export function selectorFor(languages: string[]): { language?: string; scheme: string }[] {
  return languages.flatMap((language) =>
    language === NOTEBOOKS
      ? [{ scheme: "vscode-notebook-cell" }]
      : SCHEMES.map((scheme) => ({ language, scheme })),
  );
}

export function isServed(document: TextDocument): boolean {
  return (
    SCHEMES.includes(document.uri.scheme) && hosts("all", "embedded").includes(document.languageId)
  );
}

export function initializationOptions(): object {
  const languages = hosts("embedded").map((language) => [language, { "serve-files": false }]);
  const handlers = hosts("all").includes(NOTEBOOKS) ? {} : { jupyter: { "kernel-cells": false } };
  return { trusted: workspace.isTrusted, languages: Object.fromEntries(languages), handlers };
}

/** What the server gets when it asks for a section, for itself or for one of its children. */
export function visiblePart(section: string | undefined, value: unknown): unknown {
  if (section === "intarsia") {
    return Object.fromEntries(Object.entries(value ?? {}).filter(([key]) => !OWN.includes(key)));
  }
  // Another extension's setting may name a program, and VS Code guards it only if that is installed.
  return workspace.isTrusted ? value : null;
}
