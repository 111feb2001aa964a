/** Spring's annotations, as far as the rules tell them apart. */

export const BEAN = "org.springframework.context.annotation.Bean";
export const AUTOWIRED = "org.springframework.beans.factory.annotation.Autowired";
export const EXCEPTION_HANDLER = "org.springframework.web.bind.annotation.ExceptionHandler";
export const COMPONENT = "org.springframework.stereotype.Component";
export const REPOSITORY = "org.springframework.stereotype.Repository";
export const VALIDATED = "org.springframework.validation.annotation.Validated";
export const CONFIGURATION_PROPERTIES = "org.springframework.boot.context.properties.ConfigurationProperties";

export const SCHEDULES = ["Scheduled", "Schedules"].map((name) => `org.springframework.scheduling.annotation.${name}`);

export const EVENT_LISTENERS = [
  "org.springframework.context.event.EventListener",
  "org.springframework.transaction.event.TransactionalEventListener",
];

export const REQUEST_MAPPINGS = ["Request", "Get", "Post", "Put", "Patch", "Delete"].map(
  (method) => `org.springframework.web.bind.annotation.${method}Mapping`,
);

/** Spring subclasses these to intercept their `@Bean` methods, unless `proxyBeanMethods` is false. */
export const CONFIGURATIONS = [
  "org.springframework.context.annotation.Configuration",
  "org.springframework.boot.SpringBootConfiguration",
  "org.springframework.boot.autoconfigure.SpringBootApplication",
  "org.springframework.boot.test.context.TestConfiguration",
];

export const CONTROLLERS = [
  "org.springframework.stereotype.Controller",
  "org.springframework.web.bind.annotation.RestController",
];

/** What makes a class a bean under component scanning. */
export const STEREOTYPES = [
  ...CONFIGURATIONS,
  ...CONTROLLERS,
  REPOSITORY,
  COMPONENT,
  "org.springframework.stereotype.Service",
  "org.springframework.web.bind.annotation.ControllerAdvice",
  "org.springframework.web.bind.annotation.RestControllerAdvice",
  "org.springframework.boot.autoconfigure.AutoConfiguration",
  "org.springframework.boot.test.context.TestComponent",
];

export const TRANSACTIONAL = "org.springframework.transaction.annotation.Transactional";
export const JTA_TRANSACTIONAL = ["jakarta.transaction.Transactional", "javax.transaction.Transactional"];
export const ASYNC = "org.springframework.scheduling.annotation.Async";

/** The Spring compiler plugin opens a class that has one of these. */
export const PLUGIN_TRIGGERS = [
  ...STEREOTYPES,
  TRANSACTIONAL,
  ASYNC,
  VALIDATED,
  "org.springframework.cache.annotation.Cacheable",
];

/** A family of annotations that Spring implements with a proxy. */
export interface Advice {
  annotations: string[];
  /** The annotations that switch it on. */
  switches: string[];
  /** Spring Boot switches it on by itself. */
  automatic?: boolean;
  /** When it is on, as a clause, for advice that no annotation switches on. */
  condition?: string;
  /** What a call that passes the proxy by goes without. */
  loss: string;
  /** Other containers read it too, or people put it on what is no bean: alone, it says nothing of the class. */
  needsBean?: boolean;
  /** On a class, it matters to some methods only. */
  selective?: boolean;
  /** Its meaning does not rest on the parameters, so that an overload with fewer can carry it. */
  portable?: boolean;
  /** A post-processor of its own makes the proxy, and Spring Boot's settings reach that only from this release. */
  followsBootSince?: string;
}

const RESILIENT_METHODS = "org.springframework.resilience.annotation.EnableResilientMethods";

const TRANSACTIONS = {
  switches: ["org.springframework.transaction.annotation.EnableTransactionManagement"],
  automatic: true,
  loss: "no transaction is started",
  portable: true,
};

export const ADVICE: readonly Advice[] = [
  { ...TRANSACTIONS, annotations: [TRANSACTIONAL] },
  { ...TRANSACTIONS, annotations: JTA_TRANSACTIONAL, needsBean: true },
  {
    annotations: [ASYNC],
    switches: ["org.springframework.scheduling.annotation.EnableAsync"],
    loss: "it runs on the caller's thread",
    portable: true,
    followsBootSince: "4.0",
  },
  {
    annotations: ["Cacheable", "CachePut", "CacheEvict", "Caching"].map(
      (name) => `org.springframework.cache.annotation.${name}`,
    ),
    switches: ["org.springframework.cache.annotation.EnableCaching"],
    loss: "the cache is passed by",
  },
  {
    annotations: [
      "org.springframework.retry.annotation.Retryable",
      "org.springframework.resilience.annotation.Retryable",
    ],
    switches: ["org.springframework.retry.annotation.EnableRetry", RESILIENT_METHODS],
    loss: "it is never retried",
  },
  {
    annotations: ["org.springframework.resilience.annotation.ConcurrencyLimit"],
    switches: [RESILIENT_METHODS],
    loss: "its calls are not limited",
  },
  {
    annotations: ["PreAuthorize", "PostAuthorize", "PreFilter", "PostFilter"].map(
      (name) => `org.springframework.security.access.prepost.${name}`,
    ),
    switches: ["EnableMethodSecurity", "EnableGlobalMethodSecurity", "EnableReactiveMethodSecurity"].map(
      (name) => `org.springframework.security.config.annotation.method.configuration.${name}`,
    ),
    loss: "access is not checked",
  },
  { annotations: [VALIDATED], switches: [], loss: "its constraints are not checked", needsBean: true, selective: true },
  {
    annotations: [REPOSITORY],
    switches: [],
    condition: "wherever exception translation is on, as it is by default in Spring Boot",
    loss: "exceptions are not translated",
    selective: true,
  },
];

/** The advice of the workspace's own `@Aspect` classes, which a pointcut applies and no annotation. */
export const ASPECT_ADVICE: Advice = {
  annotations: [],
  switches: ["org.springframework.context.annotation.EnableAspectJAutoProxy"],
  automatic: true,
  condition: "wherever that aspect is active",
  loss: "its advice does not run",
  needsBean: true,
};

export const ADVICE_ANNOTATIONS = ADVICE.flatMap((advice) => advice.annotations);
