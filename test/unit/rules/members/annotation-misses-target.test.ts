import { withBuild } from "../../../support/builds";
import { checkFindings, checkFix, checkWithheld } from "../../../support/rules";

const RULE = "annotation-misses-target";

describe(RULE, () => {
  it("takes a rule on a getter or a public field", () =>
    checkFindings(`
      package shop
      import org.junit.Rule
      class CartTest {
          @Rule lateinit var late: Folder
          @Rule @get:Rule val both = Folder()
          @field:Rule val hidden = Folder()
      //  ^^^^^^^^^^^ error ${RULE}
      }`));

  it("withholds a target that the property or the annotation lacks", () => {
    checkWithheld("@get:", /has no getter/, "import org.junit.Rule\nclass T { @Rule private val folder = Folder() }");
    checkWithheld(
      "@field:",
      /does not allow the field/,
      `import com.google.inject.*
      @BindingAnnotation @Target(AnnotationTarget.PROPERTY) annotation class Spare
      class Checkout { @Inject @Spare lateinit var url: String }`,
    );
  });

  it("needs Guice, and no Dagger, behind the standard @Inject", () => {
    const checkout = (marker: string) => `
      package shop
      import javax.inject.*
      @Qualifier annotation class Spare
      class Checkout {
          @Inject
          @Spare lateinit var url: String
      ${marker}
      }`;
    const guice = "com.google.inject:guice:6.0.0";
    checkFindings(withBuild({ libraries: [guice] }, checkout(`//  ^^^^^^ warning ${RULE}`)));
    checkFindings(withBuild({ libraries: [guice, "com.google.dagger:dagger:2.51"] }, checkout("")));
    checkFindings(withBuild({}, checkout("")));
  });

  it("knows Android's Firestore, and passes over what changes nothing", () =>
    checkFindings(`
      package shop
      import com.google.firebase.firestore.*
      class Memo(
          @Exclude var id: String = "",
      //  ^^^^^^^^ warning ${RULE}
          @Exclude @get:Keep var title: String = "",
          @Exclude private val cache: String = "",
          @PropertyName("text") val text: String = "",
          @PropertyName("by") @get:PropertyName("by") val sender: String = "",
      )`));

  it("repeats an annotation on its own line", () => {
    const memo = (annotations: string) => `
      import com.google.firebase.firestore.PropertyName
      class Memo {
          ${annotations}
          var sender = ""
      }`;
    checkFix("@get:", memo('@PropertyName("by")'), memo('@get:PropertyName("by")\n          @set:PropertyName("by")'));
  });

  it("follows JPA's access type through a superclass and @Access", () =>
    checkFindings(
      `
      package shop
      import jakarta.persistence.*
      @MappedSuperclass open class Base { @get:Id var id = 0L }
      @Entity class Order : Base() {
          @Version var version = 0
      //  ^^^^^^^^ warning ${RULE}
          @Access(AccessType.FIELD) @Column(name = "n") var note = ""
      }
      @Entity class Line {
          @Id var id = 0L
          @get:Transient val total get() = 1
      }`,
      RULE,
    ));

  it("needs a place that writes the class without Jackson's module", () => {
    const memo = (use: string, marker = "") =>
      withBuild(
        { kotlin: "2.1.21", libraries: ["com.fasterxml.jackson.core:jackson-databind:2.18.2"] },
        `
        package shop
        import com.fasterxml.jackson.annotation.JsonProperty
        import com.fasterxml.jackson.databind.ObjectMapper
        class Memo(@JsonProperty("by") val sender: String)
        ${marker}
        fun use(memo: Memo) = ObjectMapper().${use}`,
      );
    checkFindings(memo("writeValueAsString(memo)", `//         ^^^^^^^^^^^^^^^^^^^ warning ${RULE}`), RULE);
    checkFindings(memo('readValue("", Memo::class.java)'), RULE);
  });
});
