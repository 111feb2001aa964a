import { factsOf } from "../../builds";
import { useKotlinWrapper } from "../../fixes/mybatis/kotlin-wrapper";
import {
  mayUseLambdaWrapper,
  READS_KOTLIN_REFERENCES,
  wrapperUsesIn,
  type WrapperUse,
} from "../../frameworks/mybatis/lambda-wrappers";
import type { SourceFile } from "../../store/files";
import type { Rule, RuleFinding } from "../rule";

const NOT_PARSED = "Error parsing property name";

export const mybatisPlusLambda: Rule = {
  id: "mybatis-plus-lambda",
  summary: "A lambda wrapper of MyBatis-Plus is given a Kotlin reference, from which it can read no column",
  concerns: mayUseLambdaWrapper,
  check: (file) => (mayUseLambdaWrapper(file) ? wrapperUsesIn(file).flatMap((use) => report(use, file)) : []),
  traces: [
    {
      pattern: new RegExp(`${NOT_PARSED} '(?:[^']*\\$[^']*|apply|invoke)'`),
      cause:
        "A lambda wrapper reads the column off the name of the method behind a reference. " +
        "For a Kotlin reference, that is a method which the compiler makes up.",
    },
  ],
};

function report(use: WrapperUse, file: SourceFile): RuleFinding[] {
  const [reference] = use.references.toSorted((a, b) => a.span.start - b.span.start);
  if (!reference) return [];
  const { version, evidence } = factsOf(file).libraries["mybatis-plus"];
  const wayOut = use.areProperties ? "Use `KtQueryWrapper` or its kin" : "Name the column in a `QueryWrapper`";
  return [
    {
      severity: "error",
      span: reference.span,
      message:
        `This query throws: MyBatis-Plus cannot tell the column of \`${file.slice(reference.span)}\`. ` +
        `A lambda wrapper reads a getter's name, and Kotlin passes it a method of the compiler's own: "${NOT_PARSED}". ` +
        `${wayOut}, or move to MyBatis-Plus ${READS_KOTLIN_REFERENCES} or later.`,
      related: evidence ? [{ ...evidence, message: `MyBatis-Plus ${version ?? ""} comes from here` }] : [],
      fixes: () => [useKotlinWrapper(use)],
    },
  ];
}
