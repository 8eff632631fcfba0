export type * from '../../server/src/debug/mu/inspector/picture';
