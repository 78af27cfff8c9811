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
  /// Prefers the Scratch that this thread used last, because that may still be in its cache.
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
