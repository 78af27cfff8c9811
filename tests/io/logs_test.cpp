#include <kith/io/logs.hpp>

#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace support;
using kith::time_format;

namespace {

std::string events_in(const std::string& text, const kith::log_options& options = {}) {
  std::istringstream in(text);
  const auto log = kith::read_interactions(in, options);
  std::string all;
  for (const auto& [from, to, time] : log.interactions)
    all.append(log.names[from])
        .append(log.names[to])
        .append("@")
        .append(kith::describe_time(time))
        .append(" ");
  return all;
}

kith::rating_log ratings_in(const std::string& text) {
  std::istringstream in(text);
  return kith::read_ratings(in, read("b c\n"));
}

}  // namespace

TEST_CASE("a time reads the same however it is written") {
  const std::string time = GENERATE(
      "1711893900", "2024-03-31T14:05:00Z", "2024-03-31 14:05", "2024/3/31 14:05:00.000",
      "2024-03-31T16:05+02:00", "31.03.2024 14:05", "31/03/2024 14:05", "3/31/2024 2:05 PM",
      "3/31/24 14:05", "31-Mar-24 14:05", "March 31st, 2024 at 2:05pm",
      "Sun, 31 Mar 2024 09:05:00 -0500", "20240331T140500Z", "31 March 2024 14:05 UTC");
  CAPTURE(time);
  for (const std::string& text : {"a\tb\t" + time, "From,To,Date\na,b,\"" + time + "\""})
    CHECK(events_in(text) == "ab@2024-03-31T14:05:00 ");
  CHECK(events_in("a b " + time, {{.separator = ' '}}) == "ab@2024-03-31T14:05:00 ");
}

TEST_CASE("the whole column settles the order of a date, or the error says how to") {
  CHECK(events_in("a,b,01/02/2024\nb,c,13/02/2024") == "ab@2024-02-01 bc@2024-02-13 ");
  CHECK(events_in("a,b,01/02/2024", {.times = time_format::month_first}) == "ab@2024-01-02 ");
  CHECK(events_in("a,b,20240102", {.times = time_format::year_first}) == "ab@2024-01-02 ");
  CHECK(events_in("a,b,1704153600000", {.times = time_format::milliseconds}) == "ab@2024-01-02 ");
  CHECK(events_in("a,b,45293.5", {.times = time_format::spreadsheet}) == "ab@2024-01-02T12:00:00 ");
  CHECK(events_in("a,b,2024-01-02,+1") == "ab@2024-01-02 ");
  using kith::parse_error;
  CHECK_FAILS(events_in("a,b,45293"), parse_error, "option `times = time_format::spreadsheet`");
  CHECK_FAILS(events_in("a,b,01/01/2024\na,b,01/02/2024"), parse_error,
              ":2: the date '01/02/2024' is ambiguous");
  CHECK_FAILS(events_in("a,b,13/01/2024\na,b,01/13/2024"), parse_error,
              ":2: the date '01/13/2024' does not have");
  CHECK_FAILS(events_in("a,b,2023-02-28\na,b,2023-02-29"), parse_error,
              ":2: the time '2023-02-29' is neither");
  CHECK_FAILS(events_in("a b 2023-02-28 10:00\na b 2023-02-28 25:00"), parse_error, ":2: the time");
  CHECK_FAILS(events_in("a,b,5\na,b,2023-02-28"), parse_error, "mix numbers and dates");
  CHECK_FAILS(events_in("a,b,20240102"), parse_error, "could be a date or a number");
  CHECK_FAILS(events_in("a,b,1704153600000"), parse_error,
              "option `times = time_format::milliseconds`");
  CHECK_FAILS(events_in("a,b,1\na,b,nan"), parse_error, ":2: the time 'nan'");
  CHECK_FAILS(events_in("a,b,soon\na,b,1\nb,c,2"), parse_error,
              ":1: line 1 ('a b soon') is not two names and a time");
  CHECK_FAILS(events_in("a,b,1\nc,d"), parse_error, ":2: expected two names and a time");
  CHECK_FAILS(kith::parse_time("01/02/2024"), kith::argument_error, "such as 2024-03-31");
}

TEST_CASE("a log's columns are found by their headings, or by what they hold") {
  const std::string text = GENERATE(
      "\xEF\xBB\xBFMail export\r\n\r\nTimestamp;Subject;Recipient;Sender\r\n2024-01-02;hi;b;a\r\n",
      "wer\twem\twann\na\tb\t2024-01-02", "% asym positive\na b 1 1704153600", "a,b,1,2024-01-02",
      "2024-01-02 00:00 a b", "from,to,date,time\na,b,2024-01-02,00:00");
  CAPTURE(text);
  CHECK(events_in(text) == "ab@2024-01-02 ");
  CHECK(events_in("t,y,x\n5,b,a", {{.columns = {"x", "y", "t"}}}) == "ab@5 ");
  CHECK(events_in("From,To,Date,Time\na,b,2024-01-02,10:30") == "ab@2024-01-02T10:30:00 ");
}

TEST_CASE("ratings add the users whom the graph lacks, and refuse what is no number") {
  const auto log = ratings_in("user;item;rating\na;x;4,5\nc;y;-1\n");
  CHECK(log.graph == graph_of({{1, 2}}));
  CHECK(log.ratings == std::vector<kith::rating>{{0, 0, 4.5}, {2, 1, -1}});
  CHECK_THAT(log.notes.at(0), says("1 of the 2 users"));
  CHECK(ratings_in("b x\nc y\n").ratings == std::vector<kith::rating>{{0, 0, 1}, {1, 1, 1}});
  CHECK_FAILS(ratings_in("b x 1\nc y five\n"), kith::parse_error,
              ":2: the rating 'five' is not a number");
  CHECK_FAILS(ratings_in("b x 1\nc y inf\n"), kith::parse_error, ":2: the rating 'inf'");
  CHECK_FAILS(ratings_in("b x 1\nc y\n"), kith::parse_error, ":2: expected");
  CHECK_FAILS(ratings_in("user,item,rating\nb,x,4,5\n"), kith::parse_error, "decimal comma");
  CHECK_FAILS(ratings_in("user,rating\nb,4\n"), kith::parse_error, "expected a user, an item and");
  std::istringstream visits("user,date\nc,1970-01-02\n");
  CHECK(kith::read_visits(visits, read("b c\n")).visits == std::vector<kith::visit>{{1, 86'400}});
}
