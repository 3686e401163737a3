// Empty on purpose. Some libraries ask for the types of Node, which would then be known in all files.
