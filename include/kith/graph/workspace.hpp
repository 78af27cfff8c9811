// Scratch memory that outlives a query, so that the next one allocates and clears nothing the size
// of the graph.
#pragma once

#include <algorithm>
#include <concepts>
#include <list>
#include <memory>
#include <mutex>
#include <thread>
#include <typeindex>
#include <typeinfo>

namespace kith {
namespace detail {

template <std::default_initializable Scratch>
class lease;

}  // namespace detail

/// Every local method takes one as its last argument, and uses the calling thread's by default.
/// Pass your own to decide when the memory is freed. One serves any graphs and any threads.
class workspace {
 public:
  /// Frees all that no running query holds.
  void release() {
    const std::scoped_lock lock(mutex_);
    idle_.clear();
  }

 private:
  template <std::default_initializable Scratch>
  friend class detail::lease;

  struct item {
    std::type_index type;
    std::shared_ptr<void> scratch;
    std::thread::id last_user;
  };

  std::mutex mutex_;
  std::list<item> idle_;  // A list, so that handing an item back cannot fail.
};

namespace detail {

/// A thread's own workspace. All of them are listed, so that one thread can release the others'.
class listed_workspace {
 public:
  listed_workspace() {
    const std::scoped_lock lock(all().mutex);
    all().spaces.push_back(&space_);
  }

  ~listed_workspace() {
    const std::scoped_lock lock(all().mutex);
    all().spaces.remove(&space_);
  }

  listed_workspace(const listed_workspace&) = delete;
  listed_workspace& operator=(const listed_workspace&) = delete;

  [[nodiscard]] workspace& space() { return space_; }

  static void release_all() {
    const std::scoped_lock lock(all().mutex);
    for (workspace* each : all().spaces) each->release();
  }

 private:
  struct listing {
    std::mutex mutex;
    std::list<workspace*> spaces;
  };

  /// Never destroyed, since a pool's threads may end after the program's static objects.
  static listing& all() {
    static auto* const kept = std::make_unique<listing>().release();
    return *kept;
  }

  workspace space_;
};

}  // namespace detail

inline workspace& thread_workspace() {
  thread_local detail::listed_workspace own;
  return own.space();
}

/// Frees the scratch memory of every thread, such as the workers of a batch, which outlive it.
/// What a running query holds is left alone.
inline void release_thread_workspaces() {
  detail::listed_workspace::release_all();
}

namespace detail {

/// Sole use of a Scratch from a workspace, in the state its last user left it.
template <std::default_initializable Scratch>
class lease {
 public:
  explicit lease(workspace& space) : space_(&space) {
    const auto me = std::this_thread::get_id();
    if (!take_idle(me)) held_.push_back({typeid(Scratch), std::make_shared<Scratch>(), me});
    held_.front().last_user = me;
    scratch_ = static_cast<Scratch*>(held_.front().scratch.get());
  }

  ~lease() {
    const std::scoped_lock lock(space_->mutex_);
    space_->idle_.splice(space_->idle_.begin(), held_);
  }

  lease(const lease&) = delete;
  lease& operator=(const lease&) = delete;

  Scratch& operator*() const { return *scratch_; }
  Scratch* operator->() const { return scratch_; }

 private:
  /// Prefers what this thread used last, which is still in its cache.
  bool take_idle(std::thread::id me) {
    const std::scoped_lock lock(space_->mutex_);
    auto& idle = space_->idle_;
    const std::type_index type = typeid(Scratch);
    auto found = std::ranges::find_if(
        idle, [&](const auto& item) { return item.last_user == me && item.type == type; });
    if (found == idle.end()) found = std::ranges::find(idle, type, &workspace::item::type);
    if (found == idle.end()) return false;
    held_.splice(held_.begin(), idle, found);
    return true;
  }

  workspace* space_;
  std::list<workspace::item> held_;
  Scratch* scratch_ = nullptr;
};

}  // namespace detail
}  // namespace kith
