/** The library sets of the binding proofs. Those that no rule weighs against each other share one, to save start-up. */

export const GSON = [
  "com.google.code.gson:gson:2.15.0",
  "com.squareup.retrofit2:converter-gson:3.0.0",
  "org.modelmapper:modelmapper:3.2.4",
  "com.google.inject:guice:7.0.0",
];

export const JACKSON = ["com.fasterxml.jackson.core:jackson-databind:2.23.0"];
export const JACKSON_WITH_KOTLIN = [...JACKSON, "com.fasterxml.jackson.module:jackson-module-kotlin:2.23.0"];

export const VALIDATOR = [
  "org.hibernate.validator:hibernate-validator:9.2.0.Final",
  "org.glassfish.expressly:expressly:6.0.0",
];

export const JACKSON_3 = ["tools.jackson.core:jackson-databind:3.3.0"];
export const JACKSON_3_WITH_KOTLIN = ["tools.jackson.module:jackson-module-kotlin:3.3.0"];

export const FIRESTORE = ["com.google.cloud:google-cloud-firestore:3.47.0"];
export const MOSHI = ["com.squareup.moshi:moshi-kotlin:1.15.2"];
export const BOOT = ["org.springframework.boot:spring-boot:4.2.0", "kotlin-reflect"];

/** It needs a Jackson beside it. */
export const MVC = [
  "org.springframework:spring-webmvc:7.1.0",
  "org.springframework:spring-test:7.1.0",
  "jakarta.servlet:jakarta.servlet-api:6.1.0",
  "kotlin-reflect",
  ...VALIDATOR,
];

/** It posts the JSON to a handler of `Order`, and prints the result, or else the status and the cause. */
export const posting = (order: string, json: string, annotations = "@RequestBody") => `
    package shop

    import jakarta.validation.Valid
    import jakarta.validation.constraints.*
    import org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post
    import org.springframework.test.web.servlet.setup.MockMvcBuilders.standaloneSetup
    import org.springframework.web.bind.annotation.*

    ${order}
    @RestController class Orders { @PostMapping("/") fun place(${annotations} order: Order) = "$order" }
    fun main() {
        val request = post("/").contentType("application/json").content("""${json}""")
        val response = standaloneSetup(Orders()).build().perform(request).andReturn().response
        println(if (response.status == 200) response.contentAsString else response.status)
    }`;

/** It starts a context that binds `Mail` from application.properties, and prints the expression. */
export const configuring = (mail: string, properties: string, shown = "mail") => `
    //- application.properties
    ${properties}
    //- Main.kt
    package shop

    import org.springframework.boot.context.properties.*
    import org.springframework.boot.context.properties.bind.ConstructorBinding
    import org.springframework.context.annotation.*

    ${mail}
    @EnableConfigurationProperties(${mail.includes("Component") ? "" : "Mail::class"}) @PropertySource("application.properties") class App
    fun main() = AnnotationConfigApplicationContext(App::class.java${mail.includes("Component") ? ", Mail::class.java" : ""}).use {
        val mail = it.getBean(Mail::class.java)
        println(${shown})
    }`;
