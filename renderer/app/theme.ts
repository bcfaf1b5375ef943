import { createTheme, type CSSVariablesResolver } from '@mantine/core';

export const theme = createTheme({
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  primaryColor: 'neraca',
  primaryShade: { light: 7, dark: 7 },
  colors: {
    neraca: [
      '#e9f6f2',
      '#d3ece5',
      '#a8d9cc',
      '#7ac6b2',
      '#57b89e',
      '#35a184',
      '#17866c',
      '#0b6b57',
      '#085747',
      '#054437',
    ],
    dark: [
      '#dde3e1',
      '#b9c2bf',
      '#9aa5a1',
      '#6b7673',
      '#39413f',
      '#2c3331',
      '#232927',
      '#1c2120',
      '#171b1a',
      '#101312',
    ],
  },
  fontSizes: { xs: '12px', sm: '13.5px', md: '14px' },
  headings: {
    fontWeight: '620',
    sizes: { h1: { fontSize: '21px' }, h2: { fontSize: '15px' }, h3: { fontSize: '14px' } },
  },
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Paper: { defaultProps: { withBorder: true } },
    Modal: { defaultProps: { centered: true, closeOnClickOutside: false, transitionProps: { duration: 80 } } },
    Select: { defaultProps: { allowDeselect: false, checkIconPosition: 'right' } },
    // A closed list would still be drawn, and positioned.
    Combobox: { defaultProps: { keepMounted: false } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] } },
    Badge: { defaultProps: { variant: 'light', tt: 'none', radius: 'sm', fw: 550 } },
    Table: { defaultProps: { verticalSpacing: 7, horizontalSpacing: 'sm' } },
  },
});

/** Mantine's own grey, blue and red text is too faint to read. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5c6764',
    '--mantine-color-error': '#b42318',
    '--mantine-color-placeholder': '#6f7976',
    '--page': '#f6f8f7',
    '--band': '#f1f5f3',
    '--mantine-color-blue-light-color': '#14508c',
    '--mantine-color-red-light-color': '#a11d12',
    '--warning': '#8a4b00',
  },
  dark: {
    '--mantine-color-dimmed': '#9aa5a1',
    '--mantine-color-error': '#ff9a8f',
    '--mantine-color-placeholder': '#8d9894',
    '--page': '#171b1a',
    '--band': '#232927',
    '--warning': '#f0b35c',
  },
});
