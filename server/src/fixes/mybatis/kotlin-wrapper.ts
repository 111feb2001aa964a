/** The fix that swaps a lambda wrapper of MyBatis-Plus for its Kotlin twin, which takes properties. */
import { factsOf } from "../../builds";
import type { WrapperUse } from "../../frameworks/mybatis/lambda-wrappers";
import { fileOf } from "../../resolve/names";
import { calleeName } from "../../resolve/uses/usages";
import type { SourceFile } from "../../store/files";
import type { ExpressionOf } from "../../syntax/expressions";
import { replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { removeWord } from "../edits/modifiers";
import type { Offer } from "../fix";

const TITLE = "Use the Kotlin wrapper";

const MAKER = /(^|\.)(lambda(Query|Update)|(Lambda)?(Query|Update)Wrapper)$/;

/** A declaration or a cast that states a lambda wrapper's type. */
const STATED_TYPE = /(:|\bas\??|->)\s*(\w+<)?Lambda(Query|Update)(Chain)?Wrapper\b(?!\s*<[^<>]*>\s*\()/;

export function useKotlinWrapper({ origin, areProperties }: WrapperUse): Offer {
  const { expression, environment } = origin;
  const file = fileOf(environment.scope);
  if (!areProperties) return { title: TITLE, reason: "it takes Kotlin properties, and not Java getters" };
  const mayBeStated = file.project
    .sourcesMentioning(
      "LambdaQueryWrapper",
      "LambdaUpdateWrapper",
      "LambdaQueryChainWrapper",
      "LambdaUpdateChainWrapper",
    )
    .find((each) => each.language === "kotlin" && STATED_TYPE.test(each.text));
  if (mayBeStated)
    return { title: TITLE, reason: `${mayBeStated.path.split("/").at(-1) ?? ""} declares the lambda wrapper's type` };
  if (hasCoreAlone(file)) return { title: TITLE, reason: "it is in mybatis-plus-extension, which the build lacks" };
  const imports = new Imports(environment.scope);
  const text = expression.kind === "call" ? twinOf(expression, file, imports) : undefined;
  if (text === undefined) return undefined;
  return {
    title: TITLE,
    safe: false,
    mayChange: "the wrapper is of another class",
    edits: [
      replace(file, expression.span, text),
      ...imports.edits(),
      ...dropImportUsedOnlyIn(file.slice(expression.span), file),
    ],
  };
}

function twinOf(call: ExpressionOf<"call">, file: SourceFile, imports: Imports): string | undefined {
  const { callee } = call;
  const maker = calleeName(call) === "lambda" && callee.kind === "member" ? callee.receiver : call;
  if (maker.kind !== "call") return undefined;
  const written = file.slice(maker.callee.span);
  const kind = written.endsWith("Update") || written.includes("UpdateWrapper") ? "Update" : "Query";
  const [argument, second] = maker.arguments.map(({ value }) => file.slice(value.span));
  if (second !== undefined || !MAKER.test(written)) return undefined;

  const isStatic = /(^|\.)Wrappers\.|Wrapper$/.test(written) || file.text.includes(`Wrappers.${written}`);
  // A service's own `lambdaQuery()` has a twin that knows the entity and the mapper.
  if (!isStatic)
    return argument === undefined && maker.typeArguments.length === 0
      ? `${written.replace(/lambda(?=(Query|Update)$)/, "kt")}()`
      : undefined;
  const entity = maker.typeArguments[0]?.type;
  const given = argument ?? (entity && `${file.slice(entity.span)}::class.java`);
  return given && `${imports.nameFor(`com.baomidou.mybatisplus.extension.kotlin.Kt${kind}Wrapper`)}(${given})`;
}

function dropImportUsedOnlyIn(replaced: string, file: SourceFile): TextEdit[] {
  const name = /^\w*Wrappers?\b/.exec(replaced)?.[0];
  const statement = file.syntax.imports.find(
    ({ path, star, alias }) => !star && alias === undefined && path.at(-1) === name,
  );
  if (!statement || name === undefined || file.text.split(new RegExp(`\\b${name}\\b`)).length !== 3) return [];
  // The new import may be put after the last one, on its line.
  return statement === file.syntax.imports.at(-1) ? [] : [removeWord(file, statement.span)];
}

function hasCoreAlone(file: SourceFile): boolean {
  const artifacts = factsOf(file).dependencies.flatMap(({ group, artifact }) =>
    group === "com.baomidou" ? [artifact] : [],
  );
  return artifacts.length > 0 && artifacts.every((artifact) => /-(core|annotation)$/.test(artifact));
}
