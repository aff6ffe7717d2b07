namespace OffshoreOM.App.Tests.Servers;

public class ShardTests : ToolTest
{
    [Fact]
    public void The_shards_of_a_small_run_merge_to_its_numbers() =>
        Three_shards_merge_to_the_numbers_of_one_run("simulate north-sea --replications 1900");

    [Theory]
    [InlineData("simulate north-sea-cases --replications 300")]
    [InlineData("simulate north-sea --replications 10")]
    [InlineData("simulate reference-farm-cases --replications 300 --set farm.turbines=6 --set farm.life_years=1")]
    [InlineData("sensitivity north-sea-sensitivity --set sensitivity.samples=64 --replications 8")]
    [Trait("Category", "Long")]
    public void Three_shards_merge_to_the_numbers_of_one_run(string command)
    {
        ToolProcess[] shards =
        [
            Start($"{command} --shard 1/3 --out a"),
            Start($"{command} --shard 2/3 --out b --backend cpu-scalar"),
            Start($"{command} --shard 3/3 --out c"),
        ];
        Array.ForEach(shards, shard => shard.Exits(0));

        Assert.Equal(Undisturbed(command), Run("merge c a b --json --out merged").Numbers);
    }

    [Fact]
    public void Missing_repeated_and_mismatched_shards_are_refused_by_name()
    {
        string[] shards = ["1/3 --out first", "2/3 --out second", "2/3 --out twin", "3/3 --out reseeded --seed 2", "3/4 --out quarter"];
        Array.ForEach(
            [.. shards.Select(shard => Start($"simulate north-sea --replications 1000 --shard {shard}"))], shard => shard.Exits(0));

        Run("merge first second --out merged", exitCode: 2).Says("missing shard 3/3");
        Run("merge first second twin reseeded quarter absent --out merged", exitCode: 2)
            .Says("twin: shard 2/3 is repeated; second holds it too")
            .Says("reseeded: shard 3/3 does not match first: its study, seed or options differ")
            .Says("quarter: shard 3/4 does not match first")
            .Says("absent: there is no such folder");
        Assert.False(Path.Exists(PathOf("merged")));
    }
}
