import { PARAM } from "../../frameworks/mybatis/names";
import type { CallableSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";
import type { TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { stringLiteral } from "../edits/layout";
import { annotateInline } from "../edits/modifiers";
import type { Fix } from "../fix";

export function paramAnnotationFor({ name }: Parameter, imports: Imports): string {
  return `@${imports.nameFor(PARAM)}(${stringLiteral(name, "kotlin")})`;
}

export function addParamAnnotations(
  owner: CallableSymbol,
  parameters: readonly Parameter[],
  imports: Imports,
): TextEdit[] {
  return parameters.map((parameter) => annotateInline(owner.file, parameter, paramAnnotationFor(parameter, imports)));
}

export function addParams(owner: CallableSymbol, parameters: readonly Parameter[]): Fix {
  const imports = new Imports(owner);
  const edits = addParamAnnotations(owner, parameters, imports);
  return { title: "Add `@Param`", safe: true, edits: [...edits, ...imports.edits()] };
}
