/** The bodies that calls send and receive through `RestTemplate`, `RestClient`, `WebClient` and functional endpoints. */
import { typeOf } from "../../resolve/typing";
import { classOf, isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Relay } from "../common/mapper";
import { argumentType, callsNamed, methodsLeadingTo, requestedType, type NamedCall } from "../common/mapper-calls";
import { bodyHandovers, converterMaySkipConstructors } from "./converters";

const TEMPLATES = [
  "org.springframework.web.client.RestTemplate",
  "org.springframework.web.client.RestOperations",
  "org.springframework.boot.test.web.client.TestRestTemplate",
];

const TYPE_TOKENS = ["org.springframework.core.ParameterizedTypeReference"];

interface Method {
  reads?: boolean;
  /** The position of the argument that it sends. */
  sends?: number;
  /** For a name that other libraries have too: whether this call is Spring's. */
  isSprings?: (call: NamedCall) => boolean;
}

const onTemplate = ({ receiver }: NamedCall) =>
  isNamed(typeOf(receiver.expression, receiver.environment), ...TEMPLATES);

const inExchange = ({ receiver }: NamedCall) =>
  methodsLeadingTo(receiver).some((name) => /^(retrieve|post|put|patch|method)$/.test(name));

const each = (names: string, method: Method) => names.split(" ").map((name) => [name, method] as const);

const METHODS = new Map<string, Method>([
  ...each("getForObject getForEntity", { reads: true }),
  ...each("postForObject postForEntity patchForObject", { reads: true, sends: 1 }),
  ...each("postForLocation", { sends: 1 }),
  ...each("exchange", { reads: true, isSprings: onTemplate }),
  ...each("put", { sends: 1, isSprings: onTemplate }),
  ...each("bodyToMono bodyToFlux bodyToFlow awaitBody awaitBodyOrNull awaitEntity", { reads: true }),
  ...each("bodyValue bodyValueAndAwait", { sends: 0 }),
  ...each("toEntity toEntityList toEntityFlux", { reads: true, isSprings: inExchange }),
  ...each("body requiredBody", { reads: true, sends: 0, isSprings: inExchange }),
]);

export const CLIENT_CALLS: Relay = {
  vocabulary: vocabulary([...TEMPLATES, "RestClient", "WebClient", "ServerRequest", "ServerResponse"]),
  handoversIn: (file) =>
    callsNamed(file, [...METHODS.keys()]).flatMap((call) => {
      const { reads, sends, isSprings } = METHODS.get(call.name) ?? {};
      if (isSprings?.(call) === false || classOf(typeOf(call.receiver.expression, call.environment))) return [];
      const place = { file, span: call.span, role: "an HTTP body" };
      const sent = sends === undefined ? undefined : argumentType(call, sends);
      // In `body(X::class.java)` the argument says what to read.
      const received = reads ? requestedType(call, TYPE_TOKENS) : undefined;
      return [
        ...bodyHandovers(received, "read", place),
        ...bodyHandovers(received && sends === 0 ? undefined : sent, "written", place),
      ];
    }),
  maySkipConstructors: converterMaySkipConstructors,
};
