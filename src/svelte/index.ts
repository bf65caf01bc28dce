// Types alone: the build adds those of the tags to this module's declarations.
export {};
