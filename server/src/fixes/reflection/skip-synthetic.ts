import type { Pick } from "../../frameworks/reflection/constructor-picks";
import { fileAt } from "../../frameworks/reflection/sites";
import type { JvmMember } from "../../jvm";
import { insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { freshName } from "../edits/layout";
import { offer, type Offer } from "../fix";

export function skipSynthetic(pick: Pick, written: JvmMember[]): Offer[] {
  const isSettled = written.length === 1;
  const title = "Skip synthetic constructors";
  if (written.length === 0) return [{ title, reason: "the list holds no other constructor" }];
  if (!isSettled && pick.name.startsWith("single")) return [{ title, reason: "several constructors would remain" }];
  const edits = fileAt(pick.site).language === "java" ? filterInJava(pick) : filterInKotlin(pick);
  return [offer(title, { edits }, isSettled ? undefined : "several constructors remain, in no fixed order")];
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
