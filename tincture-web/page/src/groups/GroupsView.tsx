export function GroupsView() {
  return <h1>Make groups</h1>;
}
