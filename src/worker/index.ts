export { type HandleSharesOptions, handleShares, type ShareTargetSource } from './handle-shares.js';
