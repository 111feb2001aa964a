/** Whether a supertype outside the workspace may have a method of some name. */
import { isNamed, type Type } from "../../store/types";

type MethodTable = readonly [classes: string[], methods: string[]][];

/** Common supertypes with few methods. */
const INSTANCE_METHODS: MethodTable = [
  [["kotlin.Any", "java.io.Serializable"], []],
  [["java.io.Closeable", "java.lang.AutoCloseable", "kotlin.AutoCloseable"], ["close"]],
  [["java.io.Flushable"], ["flush"]],
  [["java.lang.Cloneable", "kotlin.Cloneable"], ["clone"]],
  [["java.lang.Comparable", "kotlin.Comparable"], ["compareTo"]],
  [
    ["java.lang.Iterable", "kotlin.collections.Iterable"],
    ["iterator", "forEach", "spliterator"],
  ],
  [["java.lang.Runnable"], ["run"]],
  [["kotlinx.coroutines.CoroutineScope"], ["getCoroutineContext"]],
  [
    ["org.junit.rules.TestRule", "org.junit.rules.ExternalResource"],
    ["apply", "before", "after"],
  ],
  [["android.os.Parcelable"], ["describeContents", "writeToParcel", "getStability"]],
];

/** The Android components whose subclasses customarily have a static factory, such as `newInstance`. */
const STATIC_METHODS: MethodTable = [
  [
    [
      "android.app.Activity",
      "android.app.Service",
      "android.content.BroadcastReceiver",
      "androidx.activity.ComponentActivity",
      "androidx.appcompat.app.AppCompatActivity",
      "androidx.fragment.app.FragmentActivity",
    ],
    [],
  ],
  [
    [
      "androidx.appcompat.app.AppCompatDialogFragment",
      "androidx.fragment.app.DialogFragment",
      "androidx.fragment.app.Fragment",
      "androidx.preference.PreferenceFragmentCompat",
      "com.google.android.material.bottomsheet.BottomSheetDialogFragment",
    ],
    ["instantiate"],
  ],
];

export function mayHaveMethod(library: Type, name: string): boolean {
  return mayBeListed(INSTANCE_METHODS, library, name);
}

export function mayHaveStaticMethod(library: Type, name: string): boolean {
  return mayBeListed(STATIC_METHODS, library, name);
}

/** A class that is not in the table may have a method of any name. */
function mayBeListed(table: MethodTable, library: Type, name: string): boolean {
  return table.find(([classes]) => isNamed(library, ...classes))?.[1].includes(name) ?? true;
}
