def test_the_collection_comes_out_as_expected_and_replays(workspace, project):
    proofs = workspace.json("prove", str(project / "identities"), "--out", "out")
    assert [record for record in proofs.records if not record["ok"] or record["warnings"]] == []
    assert proofs.status == 0
    replays = workspace.json("verify", "out")
    assert replays.status == 0
    assert sorted(replays.column("name")) == sorted(proofs.column("name"))
