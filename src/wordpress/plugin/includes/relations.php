<?php
/** Which terms relate posts, and an order in which related ones are neighbours. */

declare(strict_types=1);

namespace ResonanceField;

use WP_Term;

defined( 'ABSPATH' ) || exit;

/** The category that WordPress makes when it is installed. */
const FIRST_CATEGORY = 1;
/** As in the element: from five projects on, a tag that this share of them has relates none. */
const NEARLY_ALL = 0.8;

/**
 * Whether posts have a term only because nobody chose one. With rings, a default category that the owner has set is a
 * real one, or its posts would never meet. The other looks leave out any default, as published pages expect.
 */
function is_catch_all( WP_Term $term, bool $has_rings ): bool {
	$is_default = (int) get_option( 'default_category' ) === $term->term_id;
	if ( ! $has_rings ) {
		return $is_default;
	}
	$names = array( 'Uncategorized', 'Uncategorised', translate( 'Uncategorized' ) );
	return ( $is_default && FIRST_CATEGORY === $term->term_id ) || in_array( $term->name, $names, true );
}

/** For each project, in lower case, the tags that it shares with some others, but not with nearly all. */
function telling_tags( array $projects ): array {
	$tags    = array_map( static fn( array $project ): array => array_unique( preg_split( '/, /', strtolower( $project['tags'] ), -1, PREG_SPLIT_NO_EMPTY ) ), $projects );
	$counts  = array_count_values( array_merge( ...$tags ) );
	$telling = static fn( string $tag ): bool => $counts[ $tag ] > 1 && ( count( $projects ) < 5 || $counts[ $tag ] < NEARLY_ALL * count( $projects ) );
	return array_map( static fn( array $own ): array => array_filter( $own, $telling ), $tags );
}

/** As a share of all their tags, so that a group is finished before a project with further tags leads to the next. */
function closeness( array $tags, array $others ): float {
	return count( array_intersect( $tags, $others ) ) / max( 1, count( array_unique( array_merge( $tags, $others ) ) ) );
}

/** The first stays first. Each next one is the closest to the one before it, and among equals the earliest. */
function in_related_order( array $projects ): array {
	$all     = telling_tags( $projects );
	// Those that are related to none come last, where they part no others.
	$left    = array_slice( $all, 0, 1 ) + array_filter( $all ) + $all;
	$last    = array();
	$ordered = array();
	while ( $left ) {
		$closeness = array_map( static fn( array $tags ): float => closeness( $tags, $last ), $left );
		$next      = array_search( max( $closeness ), $closeness, true );
		$last      = $left[ $next ];
		$ordered[] = $projects[ $next ];
		unset( $left[ $next ] );
	}
	return $ordered;
}
