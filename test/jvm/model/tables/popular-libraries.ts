/** The libraries whose classes applications star-import, alias or extend often enough to be worth a table. */
import { artifactsOf } from "../../support/toolchain";
import { classFilesInJar, sourcesInJar } from "../archives";

const KOTLIN_LIBRARIES = [
  "com.squareup.okhttp3:okhttp-jvm:5.5.1",
  "com.squareup.okio:okio-jvm:3.18.2",
  "io.arrow-kt:arrow-atomic-jvm:2.2.3",
  "io.github.microutils:kotlin-logging-jvm:3.0.5",
  "io.github.oshai:kotlin-logging-jvm:8.0.7",
  "io.kotest:kotest-framework-engine-jvm:6.2.4",
  ..."client-core events http io serialization server-core sse utils websockets"
    .split(" ")
    .map((name) => `io.ktor:ktor-${name}-jvm:3.6.1`),
  ..."geometry graphics text unit".split(" ").map((name) => `org.jetbrains.compose.ui:ui-${name}-desktop:1.7.3`),
  "org.jetbrains.exposed:exposed-core:0.61.0",
  "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.11.0",
  "org.jetbrains.kotlinx:kotlinx-datetime-jvm:0.8.0",
  "org.jetbrains.kotlinx:kotlinx-io-core-jvm:0.9.3",
  "org.jetbrains.kotlinx:kotlinx-serialization-core-jvm:1.13.0",
  "org.jetbrains.kotlinx:kotlinx-serialization-json-jvm:1.13.0",
];

const JAVA_LIBRARIES = [
  "ch.qos.logback:logback-core:1.6.8",
  "com.baomidou:mybatis-plus-annotation:3.5.12",
  "com.fasterxml.jackson.core:jackson-annotations:2.23",
  "com.fasterxml.jackson.core:jackson-core:2.23.0",
  "com.fasterxml.jackson.core:jackson-databind:2.23.0",
  "com.google.android:android:4.1.1.4",
  "com.google.cloud:google-cloud-firestore:3.47.0",
  "com.google.code.findbugs:jsr305:3.0.2",
  "com.google.code.gson:gson:2.15.0",
  "com.google.dagger:dagger:2.60.1",
  "com.google.inject:guice:7.0.0",
  "com.squareup.moshi:moshi:1.15.2",
  "com.squareup.retrofit2:retrofit:3.0.0",
  "commons-logging:commons-logging:1.4.0",
  "io.mockk:mockk-jvm:1.14.12",
  "io.projectreactor:reactor-core:3.9.0",
  "io.quarkus.arc:arc:3.33.2",
  "io.reactivex.rxjava2:rxjava:2.2.21",
  "io.reactivex.rxjava3:rxjava:3.1.12",
  "io.swagger:swagger-annotations:1.6.17",
  "io.swagger.core.v3:swagger-annotations-jakarta:2.2.56",
  "jakarta.annotation:jakarta.annotation-api:3.0.0",
  "jakarta.enterprise:jakarta.enterprise.cdi-api:4.1.0",
  "jakarta.inject:jakarta.inject-api:2.0.1",
  "jakarta.persistence:jakarta.persistence-api:3.2.0",
  "jakarta.servlet:jakarta.servlet-api:6.1.0",
  "jakarta.transaction:jakarta.transaction-api:2.0.1",
  "jakarta.validation:jakarta.validation-api:3.1.1",
  "jakarta.xml.bind:jakarta.xml.bind-api:4.0.5",
  "javax.annotation:javax.annotation-api:1.3.2",
  "javax.inject:javax.inject:1",
  "javax.persistence:javax.persistence-api:2.2",
  "javax.servlet:servlet-api:2.5",
  "javax.validation:validation-api:2.0.1.Final",
  "junit:junit:4.13.2",
  "org.apache.logging.log4j:log4j-api:2.26.1",
  "org.assertj:assertj-core:3.27.7",
  "org.hibernate.orm:hibernate-core:7.4.17.Final",
  "org.hibernate.orm:hibernate-envers:7.4.17.Final",
  "org.hibernate.validator:hibernate-validator:9.2.0.Final",
  "org.jetbrains:annotations:26.1.0",
  "org.jspecify:jspecify:1.0.1",
  "org.junit.jupiter:junit-jupiter-api:6.1.3",
  "org.mockito:mockito-core:5.24.0",
  "org.mybatis:mybatis:3.6.0",
  "org.mybatis:mybatis-spring:4.1.0",
  "org.projectlombok:lombok:1.18.34",
  "org.reactivestreams:reactive-streams:1.0.4",
  "org.slf4j:slf4j-api:2.0.17",
  "org.springframework:spring-beans:7.1.0",
  "org.springframework:spring-context:7.1.0",
  "org.springframework:spring-core:7.1.0",
  "org.springframework:spring-jdbc:7.1.0",
  "org.springframework:spring-messaging:7.1.0",
  "org.springframework:spring-test:7.1.0",
  "org.springframework:spring-tx:7.1.0",
  "org.springframework:spring-web:7.1.0",
  "org.springframework:spring-webflux:7.1.0",
  "org.springframework:spring-webmvc:7.1.0",
  "org.springframework:spring-websocket:7.1.0",
  "org.springframework.boot:spring-boot:4.2.0",
  "org.springframework.boot:spring-boot-autoconfigure:4.2.0",
  "org.springframework.boot:spring-boot-test:4.2.0",
  "org.springframework.data:spring-data-commons:4.2.0",
  "org.springframework.data:spring-data-jpa:4.2.0",
  "org.springframework.data:spring-data-mongodb:5.2.0",
  "org.springframework.data:spring-data-relational:4.2.0",
  "org.springframework.security:spring-security-config:7.2.0",
  "org.springframework.security:spring-security-core:7.2.0",
  "org.springframework.security:spring-security-web:7.2.0",
  "org.testcontainers:testcontainers:2.0.5",
];

/** Of the Java libraries, the packages whose classes are listed. */
export const STAR_IMPORTED = [
  /^android\.(app|content|graphics|os|view|widget)$/,
  /^com\.fasterxml\.jackson\.(annotation|databind)$/,
  /^com\.google\.gson$/,
  /^(jakarta|javax)\.(persistence(\.criteria)?|servlet(\.http)?|validation(\.constraints)?)$/,
  /^org\.(apache\.ibatis\.annotations|hibernate\.annotations|junit\.jupiter\.api|slf4j)$/,
  /^org\.springframework\.(context\.annotation|data\.(domain|jpa\.repository|repository)|http|web\.bind\.annotation)$/,
];

/** The types that applications extend, whose overridable methods are listed: by package, the simple names. */
export const EXTENDED = Object.entries({
  "android.app": "Activity Application Dialog IntentService Service",
  "android.content": "BroadcastReceiver ContentProvider",
  "android.database.sqlite": "SQLiteOpenHelper",
  "android.os": "AsyncTask Handler Parcelable",
  "android.view": "View ViewGroup",
  "android.widget": "ArrayAdapter BaseAdapter Filter FrameLayout ImageView LinearLayout RelativeLayout TextView",
  "ch.qos.logback.core": "AppenderBase Filter UnsynchronizedAppenderBase",
  "com.fasterxml.jackson":
    "JsonDeserializer JsonSerializer KeyDeserializer SimpleModule StdConverter StdDeserializer StdScalarDeserializer StdSerializer",
  "com.google.gson": "TypeAdapter",
  "com.google.inject": "AbstractModule PrivateModule",
  "com.squareup.moshi": "JsonAdapter",
  "io.kotest.core.spec.style":
    "AnnotationSpec BehaviorSpec DescribeSpec FreeSpec FunSpec ShouldSpec StringSpec WordSpec",
  "io.ktor.http.content": "OutgoingContent ByteArrayContent NoContent ReadChannelContent WriteChannelContent",
  jakarta:
    "AttributeConverter ConstraintValidator HttpFilter HttpServlet HttpServletRequestWrapper HttpServletResponseWrapper XmlAdapter",
  javax: "AbstractProcessor AttributeConverter ConstraintValidator HttpServlet HttpServletRequestWrapper",
  "javax.lang.model.util": "SimpleAnnotationValueVisitor8 SimpleElementVisitor8 SimpleTypeVisitor8",
  "junit.framework": "TestCase",
  "kotlinx.serialization":
    "AbstractDecoder AbstractEncoder JsonContentPolymorphicSerializer JsonTransformingSerializer",
  okhttp3: "EventListener RequestBody ResponseBody WebSocketListener",
  okio: "AsyncTimeout ForwardingSink ForwardingSource",
  "org.apache.ibatis.type": "BaseTypeHandler",
  "org.assertj.core.api": "AbstractAssert AbstractObjectAssert",
  "org.junit.rules": "ExternalResource TestWatcher",
  "org.springframework": [
    "AbstractAggregateRoot AbstractHttpMessageConverter AbstractPersistable AbstractRoutingDataSource Condition Ordered",
    "AbstractRequestLoggingFilter CommonsRequestLoggingFilter GenericFilterBean OncePerRequestFilter Persistable",
    "AbstractWebSocketHandler BinaryWebSocketHandler TextWebSocketHandler DefaultResponseErrorHandler Validator",
    "HandlerInterceptor HandlerMethodArgumentResolver ResponseBodyAdvice ResponseEntityExceptionHandler",
    "ResponseStatusException WebMvcConfigurationSupport AbstractErrorWebExceptionHandler SmartLifecycle",
  ].join(" "),
  "org.springframework.security": [
    "AbstractAuthenticationProcessingFilter AbstractAuthenticationToken AbstractPreAuthenticatedProcessingFilter",
    "AbstractUserDetailsAuthenticationProvider AuthenticationProvider BasicAuthenticationFilter PermissionEvaluator",
    "DaoAuthenticationProvider SimpleUrlAuthenticationFailureHandler SimpleUrlAuthenticationSuccessHandler User",
    "UserDetails UsernamePasswordAuthenticationFilter",
  ].join(" "),
  "org.testcontainers.containers": "GenericContainer",
}).map(([prefix, names]) => RegExp(`^${prefix.replaceAll(".", "\\.")}\\.(.*[.$])?(${names.replaceAll(" ", "|")})$`));

/** Of the Java libraries, the packages whose classes applications name in their signatures. */
export const NAMED_IN_SIGNATURES = [
  ...STAR_IMPORTED,
  /^(java|javax|jakarta)\.(?!swing|awt|.*\.spi)/,
  /^(android\.net|reactor\.core\.publisher|org\.reactivestreams|retrofit2|io\.reactivex(\.rxjava3\.core)?)$/,
  /^com\.fasterxml\.jackson\.(core(\.type)?|databind\.node)$/,
  /^com\.(google\.(gson\.reflect|inject)|squareup\.moshi)$/,
  /^org\.(hibernate|apache\.(commons\.logging|logging\.log4j|ibatis\.(session|type))|junit(\.rules|\.jupiter\.api\.extension)?)$/,
  /^org\.springframework\.(beans\.factory|context|core(\.convert\.converter|\.env|\.io)?|data\.jpa\.domain|jdbc\.core|messaging|ui|util|validation)$/,
  /^org\.springframework\.security\.(authentication|core(\.userdetails)?|web)$/,
  /^org\.springframework\.web\.(client|multipart|server|servlet|reactive\.function\.(client|server))$/,
];

export async function popularClasses() {
  return (await artifactsOf([...JAVA_LIBRARIES, ...KOTLIN_LIBRARIES])).flatMap(classFilesInJar);
}

/** Type aliases, and what a value class wraps, are plain to see only in the sources. */
export async function popularKotlinSources() {
  const jars = await artifactsOf(KOTLIN_LIBRARIES.map((coordinate) => `${coordinate}:sources`));
  return jars.flatMap((jar, i) => sourcesInJar(jar).map(([path, text]): [string, string] => [`${i}/${path}`, text]));
}
