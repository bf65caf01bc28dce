import * as icons from '../shared/icons.js';

/** The public names of the icons that the tags themselves use. */
export const builtIn: Record<string, string> = {
  'arrow-down': icons.down,
  'arrow-up': icons.up,
  calendar: icons.calendar,
  check: icons.tick,
  'chevron-down': icons.chevron,
  'chevron-left': icons.chevronLeft,
  'chevron-right': icons.chevronRight,
  'chevron-up': icons.chevronUp,
  close: icons.cross,
  error: icons.error,
  file: icons.file,
  information: icons.information,
  minus: icons.dash,
  more: icons.more,
  plus: icons.plus,
  search: icons.search,
  sort: icons.sort,
  star: icons.star,
  success: icons.success,
  upload: icons.upload,
  user: icons.user,
  warning: icons.warning,
};
