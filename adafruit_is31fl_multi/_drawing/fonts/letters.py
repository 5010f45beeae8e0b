"""Latin letters and their marks, written by tools/make_font.py."""

# The first code of each block, and the plain letter of each of its characters.
BLOCKS = (
    (
        0xC0,
        "AAAAAA?CEEEEIIII?NOOOOO?OUUUUY??aaaaaa?ceeeeiiii?nooooo?ouuuuy?yAaAaAaCcCcCcCcDdDdEe"
        "EeEeEeEeGgGgGgGgHhHhIiIiIiIiIi??JjKk?LlLlLlLlLlNnNnNn???OoOoOo??RrRrRrSsSsSsSsTtTtTt"
        "UuUuUuUuUuUuWwYyYZzZzZz?bBBb???Cc?DDd????FfG???IKkl??NnOOo??Pp?????tTtTUu?VYyZz?????"
        "?????????D??L??N?AaIiOoUuUuUuUuUu?AaAa??GgGgKkOoOo??j?D?Gg??NnAa??OoAaAaEeEeIiIiOoOo"
        "RrRrUuUuSsTt??HhNd??ZzAaEeOoOoOoOoYylnt???ACcLTsz??B??EeJj?qRrYy",
    ),
    (
        0x1E00,
        "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMmMmMmNnNnNnNnOoOoOoOo"
        "PpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVvWwWwWwWwWwXxXxYyZzZzZzhtwya?????AaAaAaAa"
        "AaAaAaAaAaAaAaAaEeEeEeEeEeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy",
    ),
)

# For each combining mark, some letters without it and with it.
MARKS = {
    "\u0300": ("aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
    "\u0301": ("aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ"),
    "\u0302": ("aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
    "\u0303": ("anoANO", "ãñõÃÑÕ"),
    "\u0308": ("aeiouyAEIOUY", "äëïöüÿÄËÏÖÜŸ"),
    "\u030a": ("aA", "åÅ"),
    "\u0327": ("cC", "çÇ"),
}
