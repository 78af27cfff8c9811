# Reads the headers, and prints each with the first of `bases` that it includes anyway, or "none".
# A base that includes the header in turn would prove nothing about it, and is passed over.
# With `compiled` set, a header does not include its .ipp file.

function reach(start, file,    count, names, i) {
  if ((start, file) in reaches) return
  reaches[start, file] = 1
  count = split(includes[file], names, " ")
  for (i = 1; i <= count; i++) reach(start, names[i])
}

FNR == 1 && FILENAME ~ /hpp$/ { headers[FILENAME] = 1 }

/^#include <kith\// && !(compiled && /\.ipp>/) {
  includes[FILENAME] = includes[FILENAME] " " substr($2, 2, index($2, ">") - 2)
}

END {
  count = split(bases, candidates, " ")
  for (header in headers) reach(header, header)
  for (header in headers) {
    base = "none"
    for (i = count; i >= 1; i--) {
      if ((header, candidates[i]) in reaches && !((candidates[i], header) in reaches)) base = candidates[i]
    }
    print header, base
  }
}
