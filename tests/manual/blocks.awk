# Turns each C++ block of the manual's pages into a call of run_block, for blocks.cpp to include.
/^```cpp/ {
  inside = 1
  needs_mpi = FILENAME ~ /mpi\.md$/
  if (needs_mpi) print "#ifdef MPI_VERSION"
  printf "run_block(\"%s:%d\", [&] {\n#line %d \"%s\"\n", FILENAME, FNR, FNR + 1, FILENAME
  next
}
/^```/ && inside {
  inside = 0
  print "});"
  if (needs_mpi) print "#endif"
}
inside {
  gsub(/"redis:\/\/node1:6379\//, "server + \"")
  print
}
