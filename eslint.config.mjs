import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** A layer may import only the layers before it. See docs/development/architecture.md. */
const LAYERS = [
  "syntax",
  "store",
  "config",
  "builds",
  "resolve",
  "jvm",
  "frameworks",
  "fixes",
  "rules",
  "views",
  "analysis",
  "host",
];
const FRONTS = ["lsp", "cli"];

function importLimits(layer) {
  const later = FRONTS.includes(layer)
    ? FRONTS.filter((front) => front !== layer)
    : [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...FRONTS];
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join("|")})(/|$)`, message: `${layer}/ may import only the layers before it.` },
  ];
  if (layer !== "syntax") patterns.push({ regex: "tree-sitter", message: "Only syntax/ imports tree-sitter." });
  if (layer !== "lsp") patterns.push({ regex: "^vscode", message: "Only lsp/ imports the protocol's libraries." });
  if (!["syntax", "host", ...FRONTS].includes(layer)) {
    patterns.push({ regex: "^node:(fs|child_process|https?|net)", message: "The core does no I/O: use host/." });
  }
  return { files: [`server/src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", ".cache", "**/node_modules"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["test/**"], extends: [tseslint.configs.recommended], languageOptions: { globals: globals.mocha } },
  {
    files: ["server/src/**/*.ts", "client/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  [...LAYERS, ...FRONTS].map(importLimits),
);
