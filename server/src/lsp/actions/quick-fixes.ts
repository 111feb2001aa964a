import { CodeActionKind } from "vscode-languageserver/node";
import type { Finding } from "../../analysis/check";
import { suppressionFixes } from "../../analysis/suppression";
import type { Fix } from "../../fixes/fix";
import { findingDiagnostic } from "../findings/diagnostics";
import type { Session } from "../session";
import type { Offer } from "./offer";

/** The fixes of all the findings come before the ways to silence or to read about any. `inFile` are all that it shows. */
export function quickFixesFor(findings: readonly Finding[], inFile: readonly Finding[], session: Session): Offer[] {
  const fixes: Offer[] = [];
  const forRules = new Map<string, Offer>();
  const others = new Map<string, Offer>();
  for (const finding of findings) {
    const { rule } = finding;
    const diagnostics = [findingDiagnostic(finding, session.projects, session.support)];
    const common = { kind: CodeActionKind.QuickFix, diagnostics };
    const own = finding.fixes();
    const preferred = own.find(({ safe }) => safe);
    for (const fix of own) {
      fixes.push({ ...common, title: marked(fix.title, fix), edits: fix.edits, isPreferred: fix === preferred });
    }
    for (const { title, reason } of finding.withheld()) fixes.push({ ...common, title, disabled: reason });
    const best = preferred ?? own[0];
    if (best && !forRules.has(rule) && inFile.some((other) => other.rule === rule && other !== finding)) {
      const title = marked(`Fix all ${rule} in this file`, best);
      forRules.set(rule, { ...common, title, fixesRule: { rule, unsafe: !best.safe } });
    }
    for (const { title, edits } of suppressionFixes(finding)) {
      others.set(JSON.stringify(edits), { ...common, title, edits });
    }
    others.set(rule, { ...common, title: `Explain ${rule}`, explains: rule });
  }
  return [...fixes, ...forRules.values(), ...others.values()];
}

function marked(title: string, { safe, mayChange }: Fix): string {
  return safe ? title : `${title} (unsafe${mayChange === undefined ? "" : `: ${mayChange}`})`;
}
