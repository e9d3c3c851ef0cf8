declare module 'pepjs' {
  const pep: import('./pep.js').Pep;
  export default pep;
}
