import { isBefore } from "../../builds/versions";
import { annotationConstant, annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { error, type Case, type UniqueAnnotation, type Verdict } from "../common/unique-annotation";
import { isComponent } from "./beans";
import { fullConfigurationOn } from "./configurations";
import { AUTOWIRED, BEAN, CONFIGURATIONS, EXCEPTION_HANDLER, REQUEST_MAPPINGS } from "./names";
import { springReleaseOf } from "./version";

export const SPRING_FAILS = 'Spring fails with "Invalid autowire-marked constructor"';

/** Before this release, Spring takes overloaded `@Bean` methods for alternatives and picks the longest. */
const SPRING_REJECTS_OVERLOADED_BEANS = "6.0";

export const UNIQUE_ANNOTATIONS: readonly UniqueAnnotation[] = [
  { annotations: REQUEST_MAPPINGS, judge: () => error('Spring fails to start with "Ambiguous mapping. Cannot map"') },
  {
    annotations: [EXCEPTION_HANDLER],
    judge: () => error('Spring fails with "Ambiguous @ExceptionHandler method mapped for"'),
  },
  { annotations: [BEAN], judge: judgeBeanMethod },
  {
    annotations: [AUTOWIRED],
    on: "constructor",
    judge: ({ match }) => (annotationConstant(match, "required") === false ? undefined : error(SPRING_FAILS)),
  },
];

function judgeBeanMethod({ symbol: { owner, file }, carriers }: Case): Verdict | undefined {
  const isFinal = carriers.some(({ modifiers }) => modifiers.includes("final") && !modifiers.includes("static"));
  if (isFinal && owner && fullConfigurationOn(owner)) {
    return error('The copies are final, so Spring fails to start with "must not be private or final"');
  }
  const configuration = owner && findMetaAnnotation(annotationsOf(owner), CONFIGURATIONS)?.match;
  const failure = 'Spring fails to start with "contains overloaded @Bean methods"';
  if (isBefore(springReleaseOf(file).version, SPRING_REJECTS_OVERLOADED_BEANS)) return undefined;
  if (configuration)
    return annotationConstant(configuration, "enforceUniqueMethods") === false ? undefined : error(failure);
  // A plain component may have overloaded `@Bean` methods; of any other class, the use cannot be seen.
  if (owner && isComponent(owner)) return undefined;
  return { certain: false, failure: `In a configuration class, ${failure}` };
}
