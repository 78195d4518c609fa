// The action finds its earlier pull request comment by a hidden marker, which is a hash of the job's
// configuration. Markers are stored in users' pull requests. If a release computed another marker for the
// same configuration, it would post a second comment. So adding an option must not change the marker of a job
// that does not use the option.
import { OPTION_LIST, settingName, type Option, type OptionValues } from './options.js';

/** The first release hashed the options at positions 1 to 6, by value alone, whether or not they were set. */
const LAST_ORIGINAL_POSITION = 6;

/**
 * What the options with a `markerPosition` add to the marker, in the order of their positions. An option
 * added after the first release counts only when it differs from its default. Its name is included, so that
 * two switches differ.
 */
export function markerValues(
  settings: OptionValues,
  options: readonly [string, Option][] = OPTION_LIST,
): unknown[] {
  const inMarker = options.flatMap(([name, option]) =>
    option.markerPosition === undefined ? [] : { name, option, position: option.markerPosition },
  );
  return inMarker
    .sort((a, b) => a.position - b.position)
    .flatMap(({ name, option, position }): unknown[] => {
      const value = settings[settingName(name) as keyof OptionValues];
      if (position <= LAST_ORIGINAL_POSITION) return [value];
      return String(value) === option.default ? [] : [{ [name]: value }];
    });
}
