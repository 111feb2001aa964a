import type { Pick } from "../../frameworks/reflection/constructor-picks";
import { fileAt } from "../../frameworks/reflection/sites";
import type { JvmMember } from "../../jvm";
import { insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { freshName } from "../edits/layout";
import type { Fix } from "../fix";

export function skipSynthetic(pick: Pick, written: JvmMember[]): Fix[] {
  const isSettled = written.length === 1;
  if (written.length === 0 || (!isSettled && pick.name.startsWith("single"))) return [];
  const edits = fileAt(pick.site).language === "java" ? filterInJava(pick) : filterInKotlin(pick);
  return [{ title: "Skip synthetic constructors", safe: isSettled, edits }];
}

function filterInKotlin({ site, name, span }: Pick): TextEdit[] {
  const dot = site.expression.kind === "index" ? "." : "";
  return [replace(fileAt(site), span, `${dot}${name} { !it.isSynthetic }`)];
}

function filterInJava({ site, span }: Pick): TextEdit[] {
  const file = fileAt(site);
  const each = freshName(file, "each");
  const imports = new Imports(site.environment.scope);
  const arrays = imports.nameFor("java.util.Arrays");
  return [
    ...imports.edits(),
    insert(file, site.expression.span.start, `${arrays}.stream(`),
    replace(file, span, `).filter(${each} -> !${each}.isSynthetic()).findFirst().get()`),
  ];
}
