/// @file
/// Scratch memory that is kept from one query to the next.
///
/// A local query reads a small part of a graph, but it is fastest with arrays that have an entry
/// for every vertex. Allocating and clearing those arrays could take longer than the query itself.
/// So a query borrows them from a workspace, and resets only the entries that it has used.
#pragma once

#include <algorithm>
#include <concepts>
#include <list>
#include <memory>
#include <mutex>
#include <thread>
#include <typeindex>
#include <typeinfo>

#include <kith/core/detail/linkage.hpp>

namespace kith {
namespace detail {

template <std::default_initializable Scratch>
class lease;

}  // namespace detail

/// Holds the scratch memory of methods between their calls.
///
/// A method that needs scratch memory takes a workspace as its last argument, and uses
/// thread_workspace() by default. Pass your own workspace to decide when the memory is freed. One
/// workspace can serve any graphs and any number of threads at the same time, and it never changes
/// a result. It must outlive the calls that use it, and cannot be copied or moved.
class workspace {
 public:
  /// Frees the memory that no running method is using. The workspace can still be used afterwards.
  ///
  /// @complexity Linear in the number of blocks of memory that are freed.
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

  /// Moves an idle item of this type to `held`, or else a new one, and returns its memory. Prefers
  /// the item that this thread used last, because that may still be in its cache.
  KITH_NEVER_INLINE void* lend(std::list<item>& held, std::type_index type,
                               std::shared_ptr<void> (*make)()) {
    const auto me = std::this_thread::get_id();
    {
      const std::scoped_lock lock(mutex_);
      auto found = std::ranges::find_if(
          idle_, [&](const item& each) { return each.last_user == me && each.type == type; });
      if (found == idle_.end()) found = std::ranges::find(idle_, type, &item::type);
      if (found != idle_.end()) held.splice(held.begin(), idle_, found);
    }
    if (held.empty()) held.push_back({type, make(), me});
    held.front().last_user = me;
    return held.front().scratch.get();
  }

  KITH_NEVER_INLINE void take_back(std::list<item>& held) {
    const std::scoped_lock lock(mutex_);
    idle_.splice(idle_.begin(), held);
  }

  std::mutex mutex_;
  std::list<item> idle_;  // A list, so that handing an item back cannot fail.
};

namespace detail {

/// The workspaces of all threads, so that one thread can release the memory of the others.
struct workspace_list {
  std::mutex mutex;
  std::list<std::weak_ptr<workspace>> spaces;

  std::shared_ptr<workspace> add() {
    auto space = std::make_shared<workspace>();
    const std::scoped_lock lock(mutex);
    spaces.remove_if([](const auto& each) { return each.expired(); });
    spaces.emplace_back(space);
    return space;
  }
};

/// The list is never destroyed, because the threads of a pool may outlive the program's static
/// objects.
inline workspace_list& thread_workspaces() {
  static auto* const kept = std::make_unique<workspace_list>().release();
  return *kept;
}

}  // namespace detail

/// Returns the calling thread's own workspace, which is destroyed when the thread ends.
inline workspace& thread_workspace() {
  thread_local const auto own = detail::thread_workspaces().add();
  return *own;
}

/// Calls workspace::release() on the thread_workspace() of every thread. Use it after parallel
/// work, because OpenMP keeps its threads alive, and they keep their scratch memory.
///
/// @complexity Linear in the number of threads and of blocks of memory that are freed.
inline void release_thread_workspaces() {
  const std::scoped_lock lock(detail::thread_workspaces().mutex);
  for (const auto& each : detail::thread_workspaces().spaces) {
    if (const auto space = each.lock()) space->release();
  }
}

namespace detail {

/// Borrows a Scratch from a workspace, for the use of one caller alone. The Scratch is in the state
/// in which its last user left it.
template <std::default_initializable Scratch>
class lease {
 public:
  explicit lease(workspace& space)
      : space_(&space), scratch_(static_cast<Scratch*>(space.lend(held_, typeid(Scratch), make))) {}
  ~lease() { space_->take_back(held_); }

  lease(const lease&) = delete;
  lease& operator=(const lease&) = delete;

  Scratch& operator*() const { return *scratch_; }
  Scratch* operator->() const { return scratch_; }

 private:
  static std::shared_ptr<void> make() {
    // One type of deleter for every Scratch, so that shared_ptr is instantiated only once.
    void (*const destroy)(void*) = [](void* scratch) { delete static_cast<Scratch*>(scratch); };
    return {static_cast<void*>(new Scratch()), destroy};
  }

  workspace* space_;
  std::list<workspace::item> held_;
  Scratch* scratch_;
};

}  // namespace detail
}  // namespace kith
