export const GUICE_INJECT = "com.google.inject.Inject";
