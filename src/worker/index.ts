export { isAccepted } from './file-types.js';
export { type HandleSharesOptions, handleShares, type ShareTargetSource } from './handle-shares.js';
