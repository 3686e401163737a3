/** How a template file begins. Its version follows. */
export const TEMPLATE_FILE_START = '{"format":"sayable templates"';
