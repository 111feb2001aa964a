import { inBoth } from "../common/enterprise-names";

export const STANDARD_INJECT = ["jakarta.inject.Inject", "javax.inject.Inject"];

export const LIFECYCLE_CALLBACKS = inBoth("annotation.PostConstruct", "annotation.PreDestroy");
