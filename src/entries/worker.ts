export { type HandleSharesOptions, handleShares, type ShareTargetSource } from '../worker/index.js';
