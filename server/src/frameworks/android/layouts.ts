/** The views that layouts name. Inflating one calls its `(Context, AttributeSet)` constructor by reflection. */
import { jvmConstructorsOf } from "../../jvm";
import { resourceIndex } from "../../store/fact-index";
import type { Place, SourceFile } from "../../store/files";
import type { ClassSymbol } from "../../store/symbols";

export interface LayoutUse extends Place {
  binaryName: string;
  hasStyle: boolean;
}

const LAYOUT_PATH = /\/layout(-[^/]+)?\/[^/]+$/;

/** A comment, or a start tag with its name and its attributes. */
const MARKUP = /<!--[^]*?(?:-->|$)|<([\p{L}_][\p{L}\p{N}_.$]*)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/gu;

const INFLATION_PARAMETERS = "Landroid/content/Context;Landroid/util/AttributeSet;";

/** By the class's simple name, which an outline has too. */
const viewsNamed = resourceIndex<LayoutUse>(["xml"], {
  concerns: ({ path }) => LAYOUT_PATH.test(path),
  *collect(file) {
    for (const { index, 1: tag = "", 2: attributes = "" } of file.text.matchAll(MARKUP)) {
      const binaryName = tag === "view" ? /\sclass\s*=\s*["']([^"']+)/.exec(attributes)?.[1] : tag;
      if (!binaryName?.includes(".")) continue;
      const span = { start: index + 1, end: index + 1 + tag.length };
      yield [binaryName.replace(/.*[.$]/, ""), { file, span, binaryName, hasStyle: /\sstyle\s*=/.test(attributes) }];
    }
  },
});

export function layoutUsesOf({ file, name, binaryName }: ClassSymbol): LayoutUse[] {
  return viewsNamed(file.project, name).filter((use) => use.binaryName === binaryName);
}

export function mayDeclareInflatedView({ outline, project }: SourceFile): boolean {
  return outline.types.some(({ name }) => viewsNamed(project, name).length > 0);
}

/** The inflater asks `getConstructor`, which finds only a public one. A parameter of unknown type may be the right one. */
export function mayBeInflatable(view: ClassSymbol): boolean {
  return jvmConstructorsOf(view).some(({ parameters, modifiers }) => {
    const descriptors = parameters.map(({ type }) => type.descriptor);
    const fits =
      descriptors.join("") === INFLATION_PARAMETERS || (descriptors.length === 2 && descriptors.includes(null));
    return fits && modifiers.includes("public");
  });
}
