<?php
/** A post's description, and the block's own part in excerpts. */

declare(strict_types=1);

namespace ResonanceField;

use WP_Post;

defined( 'ABSPATH' ) || exit;

const DESCRIPTION_WORDS  = 30;
const DESCRIPTION_FILTER = 'resonance_field_description';
/** Fewer words in common are chance, as between a post and a notice that both start with "This is". */
const FEWEST_SHOWN = 3;
/** What `setup_postdata` changes. */
const POST_GLOBALS = array( 'post', 'id', 'authordata', 'currentday', 'currentmonth', 'page', 'pages', 'multipage', 'more', 'numpages' );

/** A field that is rendered for an excerpt lists no projects, since their descriptions are excerpts in turn. */
function is_making_excerpt(): bool {
	return doing_filter( 'get_the_excerpt' ) || doing_filter( DESCRIPTION_FILTER );
}

/** With a space where a block ends, and no more words than a description has. */
function first_words( string $html ): string {
	return wp_trim_words( (string) preg_replace( '#</(p|h\d|li|div)>|<br ?/?>#i', '$0 ', $html ), DESCRIPTION_WORDS, '…' );
}

/** Each word with its offset. In a script without spaces, each sign counts as one. */
function words_of( string $text ): array {
	$unspaced = '\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}';
	preg_match_all( "/(?=\p{L})[$unspaced]|(?:(?![$unspaced])[\p{L}\p{M}\p{N}])+/u", $text, $matches, PREG_OFFSET_CAPTURE );
	return $matches[0] ?? array();
}

/**
 * The excerpt as a theme's list of posts would show it. Most plugins that restrict content ask for the present post, and
 * some act only in the loop, so the post is made the present one.
 */
function filtered_excerpt( WP_Post $post ): string {
	global $wp_query;
	$before      = array_map( static fn( string $name ) => $GLOBALS[ $name ] ?? null, POST_GLOBALS );
	$was_in_loop = $wp_query->in_the_loop;
	try {
		$GLOBALS['post']       = $post;
		$wp_query->in_the_loop = true;
		setup_postdata( $post );
		return (string) apply_filters( 'the_excerpt', get_the_excerpt( $post ) );
	} finally {
		$wp_query->in_the_loop = $was_in_loop;
		foreach ( POST_GLOBALS as $i => $name ) {
			$GLOBALS[ $name ] = $before[ $i ];
		}
	}
}

/** How many of `$words`, from the first on, stand in that order in the excerpt. */
function count_shown( array $words, string $excerpt ): int {
	// What typography has changed is still the same word.
	$plain = strtr( text( wp_strip_all_tags( $excerpt ) ), array( '×' => 'x', '™' => ' tm ', "\u{AD}" => '' ) );
	// Compared without spaces, since WordPress may join two paragraphs without one.
	$letters = '';
	$ends    = array();
	foreach ( words_of( $plain ) as list( $word ) ) {
		$letters                   .= strtolower( $word );
		$ends[ strlen( $letters ) ] = true;
	}
	$start = '';
	$shown = 0;
	foreach ( $words as $i => list( $word ) ) {
		$start .= strtolower( $word );
		$offset = strpos( $letters, $start );
		if ( false === $offset ) {
			break;
		}
		$shown = isset( $ends[ $offset + strlen( $start ) ] ) ? $i + 1 : $shown;
	}
	return $shown;
}

/**
 * The post's own first words, as far as its filtered excerpt has them, and so without the "Continue reading" or the share
 * buttons that filters add. Where a filter has put something else in their place, that holds.
 */
function describe( string $unset, WP_Post $post ): string {
	$excerpt     = filtered_excerpt( $post );
	$before_more = get_extended( $post->post_content )['main'];
	$own         = text( first_words( has_excerpt( $post ) ? $post->post_excerpt : excerpt_remove_blocks( strip_shortcodes( $before_more ) ) ) );
	$words       = words_of( $own );
	if ( ! $words ) {
		return '';
	}
	$shown = count_shown( $words, $excerpt );
	if ( $shown < min( FEWEST_SHOWN, count( $words ) ) ) {
		return first_words( $excerpt );
	}
	list( $last, $offset ) = $words[ $shown - 1 ];
	return htmlspecialchars( count( $words ) === $shown ? $own : substr( $own, 0, $offset + strlen( $last ) ) . '…', ENT_NOQUOTES );
}

/** Lets an excerpt have the text of the blocks inside a field. */
function allow_in_excerpts( array $blocks ): array {
	return array_merge( $blocks, array( BLOCK_NAME ) );
}

add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\allow_in_excerpts' );
add_filter( DESCRIPTION_FILTER, __NAMESPACE__ . '\describe', 10, 2 );
