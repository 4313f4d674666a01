// The build gives these files as text, and gathers the style sheets into the page.
declare module '*.atl' {
  const text: string;
  export default text;
}
declare module '*.km3' {
  const text: string;
  export default text;
}
declare module '*.xmi' {
  const text: string;
  export default text;
}
declare module '*.css';
