import { hasAnnotation } from "../../resolve/annotations";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import type { Framework } from "../framework";
import { isComponent } from "./beans";
import { lostDefaultOf } from "./lost-defaults";
import {
  AUTOWIRED,
  BEAN,
  CONFIGURATION_PROPERTIES,
  EVENT_LISTENERS,
  EXCEPTION_HANDLER,
  REQUEST_MAPPINGS,
  SCHEDULES,
} from "./names";
import { UNIQUE_ANNOTATIONS } from "./unique-annotations";

const inSpring = (...names: string[]) => names.map((name) => `org.springframework.${name}`);

export const spring: Framework = {
  name: "Spring",
  entryPoints: [
    ...REQUEST_MAPPINGS,
    ...EVENT_LISTENERS,
    ...SCHEDULES,
    EXCEPTION_HANDLER,
    AUTOWIRED,
    BEAN,
    ...inSpring(
      "web.bind.annotation.ModelAttribute",
      "web.bind.annotation.InitBinder",
      "beans.factory.annotation.Value",
      "boot.context.properties.bind.ConstructorBinding",
      "boot.context.properties.ConstructorBinding",
      "messaging.handler.annotation.MessageMapping",
      "kafka.annotation.KafkaListener",
      "kafka.annotation.KafkaHandler",
      "amqp.rabbit.annotation.RabbitListener",
      "amqp.rabbit.annotation.RabbitHandler",
      "jms.annotation.JmsListener",
    ),
  ],
  entryPointPackages: inSpring("graphql", "shell", "ai"),
  uniqueAnnotations: UNIQUE_ANNOTATIONS,
  lostDefaultOf,
  isCollaborator: (symbol) => isWired(symbol) && !hasAnnotation(symbol, CONFIGURATION_PROPERTIES),
};

function isWired(symbol: ClassSymbol): boolean {
  return isComponent(symbol) || membersOf(symbol, "property").some((each) => hasAnnotation(each, AUTOWIRED));
}
