/**
 * The style attribute that each library view's own `(Context, AttributeSet)` constructor passes on, from the sources
 * of Android 15, AndroidX and Material Components. Left out are those that pass 0, and those that began to pass an
 * attribute only in a later release: `RecyclerView`, `NestedScrollView` and `DrawerLayout`.
 */

export interface ViewStyle {
  /** The library class. */
  view: string;
  /** As code spells it. It compiles with non-transitive `R` classes too. */
  attribute: string;
  /** With 0 the class falls back on a style of its own, which the standard themes do not replace. */
  hasFallback: boolean;
}

const PLATFORM = "android";
const APPCOMPAT = "androidx.appcompat";
const MATERIAL = "com.google.android.material";

/** The package of the classes, the package of the `R` class, and each class's attribute. */
const STYLES: readonly [string, string, Record<string, string>][] = [
  [
    "android.widget",
    PLATFORM,
    {
      AbsListView: "absListViewStyle",
      AutoCompleteTextView: "autoCompleteTextViewStyle",
      Button: "buttonStyle",
      CalendarView: "calendarViewStyle",
      CheckBox: "checkboxStyle",
      CheckedTextView: "checkedTextViewStyle",
      DatePicker: "datePickerStyle",
      EditText: "editTextStyle",
      ExpandableListView: "expandableListViewStyle",
      Gallery: "galleryStyle",
      GridView: "gridViewStyle",
      HorizontalScrollView: "horizontalScrollViewStyle",
      ImageButton: "imageButtonStyle",
      ListView: "listViewStyle",
      MultiAutoCompleteTextView: "autoCompleteTextViewStyle",
      NumberPicker: "numberPickerStyle",
      ProgressBar: "progressBarStyle",
      RadioButton: "radioButtonStyle",
      RatingBar: "ratingBarStyle",
      ScrollView: "scrollViewStyle",
      SearchView: "searchViewStyle",
      SeekBar: "seekBarStyle",
      Spinner: "spinnerStyle",
      StackView: "stackViewStyle",
      Switch: "switchStyle",
      TabHost: "tabWidgetStyle",
      TabWidget: "tabWidgetStyle",
      TextView: "textViewStyle",
      TimePicker: "timePickerStyle",
      ToggleButton: "buttonStyleToggle",
      Toolbar: "toolbarStyle",
    },
  ],
  ["android.webkit", PLATFORM, { WebView: "webViewStyle" }],
  [`${APPCOMPAT}.widget`, PLATFORM, { AppCompatTextView: "textViewStyle", AppCompatToggleButton: "buttonStyleToggle" }],
  [
    `${APPCOMPAT}.widget`,
    APPCOMPAT,
    {
      AppCompatAutoCompleteTextView: "autoCompleteTextViewStyle",
      AppCompatButton: "buttonStyle",
      AppCompatCheckBox: "checkboxStyle",
      AppCompatCheckedTextView: "checkedTextViewStyle",
      AppCompatEditText: "editTextStyle",
      AppCompatImageButton: "imageButtonStyle",
      AppCompatMultiAutoCompleteTextView: "autoCompleteTextViewStyle",
      AppCompatRadioButton: "radioButtonStyle",
      AppCompatRatingBar: "ratingBarStyle",
      AppCompatSeekBar: "seekBarStyle",
      AppCompatSpinner: "spinnerStyle",
      SearchView: "searchViewStyle",
      SwitchCompat: "switchStyle",
      Toolbar: "toolbarStyle",
    },
  ],
  ["androidx.cardview.widget", "androidx.cardview", { CardView: "cardViewStyle" }],
  ["androidx.coordinatorlayout.widget", "androidx.coordinatorlayout", { CoordinatorLayout: "coordinatorLayoutStyle" }],
  [
    "androidx.preference",
    "androidx.preference",
    {
      CheckBoxPreference: "checkBoxPreferenceStyle",
      DialogPreference: "dialogPreferenceStyle",
      DropDownPreference: "dropdownPreferenceStyle",
      EditTextPreference: "editTextPreferenceStyle",
      ListPreference: "dialogPreferenceStyle",
      MultiSelectListPreference: "dialogPreferenceStyle",
      Preference: "preferenceStyle",
      PreferenceCategory: "preferenceCategoryStyle",
      SeekBarPreference: "seekBarPreferenceStyle",
      SwitchPreference: "switchPreferenceStyle",
      SwitchPreferenceCompat: "switchPreferenceCompatStyle",
    },
  ],
  [MATERIAL, PLATFORM, { "textview.MaterialTextView": "textViewStyle" }],
  [
    MATERIAL,
    APPCOMPAT,
    {
      "appbar.MaterialToolbar": "toolbarStyle",
      "checkbox.MaterialCheckBox": "checkboxStyle",
      "radiobutton.MaterialRadioButton": "radioButtonStyle",
      "switchmaterial.SwitchMaterial": "switchStyle",
      "textfield.MaterialAutoCompleteTextView": "autoCompleteTextViewStyle",
      "textfield.TextInputEditText": "editTextStyle",
    },
  ],
  [
    MATERIAL,
    MATERIAL,
    {
      "appbar.AppBarLayout": "appBarLayoutStyle",
      "appbar.CollapsingToolbarLayout": "collapsingToolbarLayoutStyle",
      "bottomappbar.BottomAppBar": "bottomAppBarStyle",
      "bottomnavigation.BottomNavigationView": "bottomNavigationStyle",
      "bottomsheet.BottomSheetDragHandleView": "bottomSheetDragHandleStyle",
      "button.MaterialButton": "materialButtonStyle",
      "button.MaterialButtonGroup": "materialButtonGroupStyle",
      "button.MaterialButtonToggleGroup": "materialButtonToggleGroupStyle",
      "button.MaterialSplitButton": "materialSplitButtonStyle",
      "card.MaterialCardView": "materialCardViewStyle",
      "chip.Chip": "chipStyle",
      "chip.ChipGroup": "chipGroupStyle",
      "divider.MaterialDivider": "materialDividerStyle",
      "floatingactionbutton.ExtendedFloatingActionButton": "extendedFloatingActionButtonStyle",
      "floatingactionbutton.FloatingActionButton": "floatingActionButtonStyle",
      "loadingindicator.LoadingIndicator": "loadingIndicatorStyle",
      "materialswitch.MaterialSwitch": "materialSwitchStyle",
      "navigation.NavigationView": "navigationViewStyle",
      "navigationrail.NavigationRailView": "navigationRailStyle",
      "progressindicator.CircularProgressIndicator": "circularProgressIndicatorStyle",
      "progressindicator.LinearProgressIndicator": "linearProgressIndicatorStyle",
      "search.SearchBar": "materialSearchBarStyle",
      "search.SearchView": "materialSearchViewStyle",
      "slider.RangeSlider": "sliderStyle",
      "slider.Slider": "sliderStyle",
      "tabs.TabLayout": "tabStyle",
      "textfield.TextInputLayout": "textInputStyle",
    },
  ],
];

const WITH_FALLBACK = ["CardView", "CoordinatorLayout"];

export const VIEW_STYLES: readonly ViewStyle[] = STYLES.flatMap(([packageName, resources, attributes]) =>
  Object.entries(attributes).map(([name, attribute]) => ({
    view: `${packageName}.${name}`,
    attribute: `${resources}.R.attr.${attribute}`,
    hasFallback: WITH_FALLBACK.includes(name),
  })),
);
