/** Where the built page keeps the HiGHS runtime. For browser bundles only. */
export { default as wasmUrl } from 'highs/runtime?url';
