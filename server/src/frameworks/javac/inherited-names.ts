/** Whether a library's supertype may give a class an overload of one of its own functions. */
import { mayHaveMethod } from "../../resolve/libraries/method-names";
import { hasWord } from "../../resolve/libraries/tables";
import type { Type } from "../../store/types";
import table from "./inherited-names.json";

/** So many of a library's names have these forms that the table leaves them out, and each counts as taken. */
export const COMMON_FORM = /^([a-z\d]+|(get|set|is|has|on|to|add|remove|dispatch)[A-Z]\w*)$/;

/** The JDK's packages that the table is generated from. */
export const LISTED_JDK = /^java\.(lang|io|util(\.concurrent|\.function)?)\.[A-Z]/;

/** The same for Android: components, views and their adapters. */
export const LISTED_ANDROID =
  /^android\.(app\.\w*(Activity|Application|Dialog|Fragment|Service)|content\.(BroadcastReceiver|ContentProvider|ContextWrapper)|view\.(View|ViewGroup|SurfaceView|TextureView)|webkit\.WebView|widget\.\w+)$/;

/** Kotlin's names for the JDK's classes. */
const LISTED_KOTLIN = /^kotlin\.(\w*(Exception|Error)|Throwable|collections\.\w+)$/;

/** They extend or mirror the platform's classes, and add the names below. */
const LISTED_ANDROIDX =
  /^(androidx\.(activity|appcompat|fragment|lifecycle|recyclerview|constraintlayout)|com\.google\.android\.material\.bottomsheet)\./;

/** AndroidX is not on Maven Central, so these are from its reference, and no test holds them. */
const ANDROIDX_NAMES = new Set(
  `applyLayoutFeatures clearOnChildAttachStateChangeListeners dismissNow endUpdate fillMetrics
   findRelativeAdapterPositionIn finishUpdate initializeViewTreeOwners instantiateItem destroyItem invalidateMenu
   loadLayoutDescription nestedScrollBy registerForActivityResult requireActivity requireArguments requireComponentDialog
   requireContext requireDialog requireFragmentManager requireHost requireParentFragment requireView restoreState saveState
   setupDialog showNow startActivityFromFragment startIntentSenderFromFragment startSupportActionMode startUpdate
   submitList supportFinishAfterTransition supportInvalidateOptionsMenu supportNavigateUpTo
   supportPostponeEnterTransition supportRequestWindowFeature supportShouldUpRecreateTask
   supportStartPostponedEnterTransition validateRequestPermissionsRequestCode`.split(/\s+/),
);

export function mayInheritMethod(library: Type, name: string): boolean {
  if (!mayHaveMethod(library, name)) return false;
  const className = library.kind === "class" ? library.qualifiedName : "";
  if (![LISTED_JDK, LISTED_ANDROID, LISTED_KOTLIN, LISTED_ANDROIDX].some((listed) => listed.test(className)))
    return true;
  return COMMON_FORM.test(name) || ANDROIDX_NAMES.has(name) || table.some((names) => hasWord(names, name));
}
